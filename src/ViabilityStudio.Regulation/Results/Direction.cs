namespace ViabilityStudio.Regulation.Results;

/// <summary>Interference as the proposed station sees it.</summary>
internal enum Direction
{
    Caused,
    Received,
}
