using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Formats.LandCover;

/// <summary>
/// What the codes of a land-cover product mean to radio waves. Neither product tells a suburb from a centre, and most of
/// what is built up in Brazil is low houses, so built-up land is suburban. Code 0 is no data in both.
/// </summary>
internal sealed class CoverLegend
{
    public const string Flag = "--land-cover-classes";

    private readonly Surface?[] surfaces = new Surface?[256];

    private CoverLegend(string id, byte[] forest, byte[] builtUp, byte[] water, byte[] open)
    {
        Id = id;
        foreach (var (codes, surface) in new[] { (forest, Surface.Forest), (builtUp, Surface.Suburban), (water, Surface.Water), (open, Surface.Open) })
        {
            Array.ForEach(codes, code => surfaces[code] = surface);
        }
    }

    /// <summary>ESA WorldCover 2020 and 2021. Its mangroves, 95, are forest.</summary>
    public static CoverLegend WorldCover { get; } = new("worldcover", forest: [10, 95], builtUp: [50], water: [80], open: [0, 20, 30, 40, 60, 70, 90, 100]);

    /// <summary>MapBiomas Brasil from collection 5 on. Planted forest, oil palm and wooded restinga are forest; savanna and orchards are open.</summary>
    public static CoverLegend MapBiomas { get; } = new(
        "mapbiomas",
        forest: [1, 2, 3, 5, 6, 9, 35, 49],
        builtUp: [24],
        water: [26, 31, 33],
        open: [0, 4, 7, 10, 11, 12, 13, 14, 15, 18, 19, 20, 21, 22, 23, 25, 27, 29, 30, 32, 36, 39, 40, 41, 46, 47, 48, 50, 62, 75, 77, 84, 91]);

    public static IReadOnlyList<CoverLegend> All { get; } = [WorldCover, MapBiomas];

    public string Id { get; }

    /// <summary>Null for a value that is none of its codes. NaN is a file's own mark for no data.</summary>
    public Surface? this[float code] => float.IsNaN(code) ? Surface.Open : code is >= 0 and <= 255 && (int)code == code ? surfaces[(int)code] : null;

    public static CoverLegend Named(string id) => All.FirstOrDefault(legend => legend.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"{Flag}: {Fault.Quote(id)} is not a known legend. Use worldcover or mapbiomas.");
}
