namespace ViabilityStudio.Geo.Coordinates;

/// <summary>A place in degrees on SIRGAS 2000 (WGS 84 to within a metre). North and east are positive.</summary>
internal readonly record struct GeoPoint(double Latitude, double Longitude)
{
    public override string ToString() => FormattableString.Invariant($"{Latitude:0.#####}, {Longitude:0.#####}");
}
