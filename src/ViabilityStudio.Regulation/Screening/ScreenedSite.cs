using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>A site as it was screened.</summary>
/// <param name="Channels">The best first.</param>
internal sealed record ScreenedSite(
    int Row,
    string Name,
    string Municipality,
    string? Uf,
    double Latitude,
    double Longitude,
    StationClass? Class,
    double? ErpKw,
    double AntennaHeightM,
    double? GroundM,
    Character Character,
    bool CoverageChecked,
    IReadOnlyList<ScreenedChannel> Channels);
