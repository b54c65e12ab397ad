using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>A proposed site, or the reason why a row gave none.</summary>
/// <param name="Row">As an editor shows it, counted from 1.</param>
/// <param name="Station">Its channel plays no part.</param>
internal sealed record SiteRow(int Row, string Name, Station? Station, string? Fault = null);
