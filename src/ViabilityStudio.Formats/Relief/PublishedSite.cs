using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Formats.Relief;

/// <summary>A site of a published HNMT table.</summary>
/// <param name="HnmtM">On evenly spaced radials from true north.</param>
internal sealed record PublishedSite(string Name, GeoPoint Location, double? GroundM, double AntennaHeightM, IReadOnlyList<double> HnmtM);
