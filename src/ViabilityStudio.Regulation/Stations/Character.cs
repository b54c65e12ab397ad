namespace ViabilityStudio.Regulation.Stations;

/// <summary>A secondary station gets no protection, and must give it.</summary>
internal enum Character
{
    Primary,
    Secondary,
}
