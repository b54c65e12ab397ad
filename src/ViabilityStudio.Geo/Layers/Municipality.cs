using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Geo.Layers;

/// <param name="Code">IBGE's seven digits.</param>
/// <param name="Seat">Where its main town is.</param>
internal sealed record Municipality(string Code, string Name, string Uf, GeoPoint Seat, double? Residents);
