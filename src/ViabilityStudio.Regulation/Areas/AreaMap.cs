namespace ViabilityStudio.Regulation.Areas;

/// <summary>Every cell inside one station's protected contour, classed.</summary>
/// <param name="Residents">Of the part that the census covers; null when it covers none.</param>
/// <param name="CensusAreaKm2">How large that part is.</param>
/// <param name="Cells">Each holds a <see cref="CellClass"/>.</param>
internal sealed record AreaMap(
    string StationId,
    double ThresholdDbuvm,
    ClassAmounts AreaKm2,
    ClassAmounts? Residents,
    double CensusAreaKm2,
    IReadOnlyList<MunicipalityAmounts> Municipalities,
    CellRaster Cells);
