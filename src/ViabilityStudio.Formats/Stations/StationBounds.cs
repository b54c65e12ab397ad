using ViabilityStudio.Formats.Text;

namespace ViabilityStudio.Formats.Stations;

/// <summary>Limits well beyond any real station, which catch a wrong unit or a lost decimal mark.</summary>
internal static class StationBounds
{
    public static Bounds AntennaHeightM { get; } = Bounds.AboveZero(1500, "m");

    public static Bounds GroundM { get; } = new(-100, 6000, "m");

    public static Bounds HnmtM { get; } = new(-3000, 3000, "m");

    public static Bounds ErpKw { get; } = Bounds.AboveZero(10_000, "kW");

    public static Bounds Radials { get; } = new(12, 360);
}
