using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Formats.Layers;

/// <summary>An area whose count of residents is missing or withheld. People may live there, so it is in no sum.</summary>
internal sealed record UncountedArea(string Id, string? MunicipalityCode, bool? IsUrban, Region Region);
