using ViabilityStudio.Geo.Coordinates;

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

    /// <summary>How many areas of the census are not in <see cref="Population"/>, because their count is missing or withheld.</summary>
    public int UncountedAreas { get; init; }

    public ILandCover? LandCover { get; init; }

    public IReadOnlyList<Municipality>? Municipalities { get; init; }

    /// <summary>What covers each sample of a path of equal steps, or null when no layer says. The water layer wins over the land cover.</summary>
    public Surface[]? SurfacesAlong(Ray ray, double lengthKm, int steps) => Water is null && LandCover is null
        ? null
        : [.. Enumerable.Range(0, steps + 1).Select(index => ray.At(lengthKm * index / steps))
            .Select(place => Water?.At(place) is not null ? Surface.Water : LandCover?.At(place.Latitude, place.Longitude) ?? Surface.Open)];
}
