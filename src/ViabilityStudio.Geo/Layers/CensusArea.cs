namespace ViabilityStudio.Geo.Layers;

/// <summary>A census tract, or any area with a count of residents.</summary>
/// <param name="MunicipalityCode">IBGE's seven digits.</param>
/// <param name="IsUrban">Null when the layer does not say.</param>
internal sealed record CensusArea(string Id, string? MunicipalityCode, string? MunicipalityName, bool? IsUrban, double Residents, Region Region);
