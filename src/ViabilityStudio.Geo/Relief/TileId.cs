namespace ViabilityStudio.Geo.Relief;

/// <summary>A one-degree square, named as SRTM does by its south-west corner.</summary>
internal readonly record struct TileId(int South, int West)
{
    /// <summary>Such as <c>S23W048</c>. The equator is <c>N00</c>.</summary>
    public string Name => FormattableString.Invariant($"{(South < 0 ? 'S' : 'N')}{Math.Abs(South):00}{(West < 0 ? 'W' : 'E')}{Math.Abs(West):000}");

    public static TileId Holding(double latitude, double longitude) => new((int)Math.Floor(latitude), (int)Math.Floor(longitude));
}
