namespace ViabilityStudio.Geo.Layers;

/// <summary>What is known of the land besides its height. A layer that the user did not give is null.</summary>
internal sealed record MapLayers
{
    public static MapLayers None { get; } = new();

    /// <summary>Seas, rivers and lakes, a polygon each.</summary>
    public RegionIndex<Region>? Water { get; init; }

    /// <summary>All of Brazil's land near the study, in any number of polygons. A place outside them is abroad or at sea.</summary>
    public RegionIndex<Region>? Territory { get; init; }

    public RegionIndex<CensusArea>? Population { get; init; }

    public IReadOnlyList<Municipality>? Municipalities { get; init; }
}
