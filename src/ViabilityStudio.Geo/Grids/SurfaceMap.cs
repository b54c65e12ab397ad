using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Geo.Grids;

/// <summary>What covers the ground, ready for millions of places: the water is drawn once on a grid. It wins over the land cover.</summary>
internal sealed class SurfaceMap
{
    /// <summary>A cell's water is counted in so many parts, since several polygons may share it. With half of them it is water.</summary>
    private const int Parts = 200;

    private readonly MapGrid grid;
    private readonly ILandCover? landCover;
    private readonly byte[]? waterParts;

    private SurfaceMap(MapLayers layers, MapGrid grid)
    {
        (this.grid, landCover) = (grid, layers.LandCover);
        var rasteriser = new Rasteriser(grid);
        foreach (var region in layers.Water?.Near(rasteriser.Bounds) ?? [])
        {
            Draw(rasteriser.Cover(region.Shape), waterParts ??= new byte[grid.Cells]);
        }
    }

    /// <summary>Null when no layer says what covers the ground.</summary>
    /// <param name="grid">Where, and how finely, the water is drawn.</param>
    public static SurfaceMap? Of(MapLayers layers, MapGrid grid) => layers.Water is null && layers.LandCover is null ? null : new SurfaceMap(layers, grid);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<GeoPoint> places, Span<Surface> surfaces)
    {
        for (var index = 0; index < places.Length; index++)
        {
            var (latitude, longitude) = places[index];
            var isWater = waterParts is not null && grid.IndexOf(latitude, longitude) is >= 0 and var cell && waterParts[cell] >= Parts / 2;
            surfaces[index] = isWater ? Surface.Water : landCover?.At(latitude, longitude) ?? Surface.Open;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Draw(List<CellRun> runs, byte[] parts)
    {
        foreach (var run in runs)
        {
            var added = (int)Math.Round(run.Share * Parts);
            foreach (ref var cell in parts.AsSpan(run.FirstCell, run.Count))
            {
                cell = (byte)Math.Min(Parts, cell + added);
            }
        }
    }
}
