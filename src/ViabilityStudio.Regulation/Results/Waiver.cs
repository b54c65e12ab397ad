namespace ViabilityStudio.Regulation.Results;

internal enum Waiver
{
    /// <summary>The point lies in a census area that the layer marks as not urban.</summary>
    OutsideUrbanAreas,

    /// <summary>Another channel of the wanted station's licensee reaches the point, and may carry the same programme.</summary>
    SameProgramme,

    /// <summary>A receiving antenna aimed at the wanted station would make up the shortfall.</summary>
    ReceiverDirectivity,
}
