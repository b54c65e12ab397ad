using System.Runtime.CompilerServices;
using ViabilityStudio.Dossier.Figures.Maps;
using ViabilityStudio.Formats.Rasters;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Grids;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Dossier.Coverage;

/// <summary>The cell and the shade of the relief under each pixel of a coverage map. It needs no field, so it is made while the fields are.</summary>
internal sealed class CoverageGround
{
    public const int Pixels = 1400;

    /// <summary>Places are exact at the ends of each run of pixels, and evenly spaced along it.</summary>
    private const int Run = 56;

    private const double Breathing = 1.06;

    private readonly int[] cells = GC.AllocateUninitializedArray<int>(Pixels * Pixels);
    private readonly byte[] shades = new byte[Pixels * Pixels];

    public CoverageGround(ITerrain terrain, MapGrid grid, GeoPoint centre, double radiusKm)
    {
        View = new MapView(centre, 2 * Breathing * radiusKm);
        var pixelM = View.WidthKm * 1000 / Pixels;

        // Wide pixels flatten slopes, so they are steepened more.
        var steepening = (float)(2.4 * Math.Sqrt(Math.Max(1, pixelM / 90)) / pixelM);
        var (aboveM, rowM) = (new float[Pixels], new float[Pixels]);
        Array.Fill(aboveM, float.NaN);
        for (var row = 0; row < Pixels; row++)
        {
            var from = View.At(0.5 / Pixels, (row + 0.5) / Pixels);
            for (var start = 0; start < Pixels; start += Run)
            {
                var to = View.At((start + Run + 0.5) / Pixels, (row + 0.5) / Pixels);
                Survey(terrain, grid, from, to, rowM.AsSpan(start, Run), cells.AsSpan((row * Pixels) + start, Run));
                from = to;
            }

            Shade(aboveM, rowM, steepening, shades.AsSpan(row * Pixels, Pixels));
            (aboveM, rowM) = (rowM, aboveM);
        }
    }

    public MapView View { get; }

    /// <summary>Colours each pixel by the class of its cell. Cells without data are hatched.</summary>
    /// <param name="picture">In the colours of <see cref="CoveragePalette"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Paint(byte[] classes, PalettedImage picture, int left, int top)
    {
        for (var row = 0; row < Pixels; row++)
        {
            var line = picture.Pixels.AsSpan(((top + row) * picture.Width) + left, Pixels);
            for (var column = 0; column < line.Length; column++)
            {
                var cell = cells[(row * Pixels) + column];
                var fieldClass = cell < 0 ? FieldClasses.Outside : classes[cell];
                line[column] = fieldClass == FieldClasses.NoData && (row + column) % 12 > 1 ? (byte)0 : CoveragePalette.IndexOf(fieldClass, shades[(row * Pixels) + column]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Survey(ITerrain terrain, MapGrid grid, GeoPoint from, GeoPoint to, Span<float> heightsM, Span<int> cells)
    {
        var (northDeg, eastDeg) = ((to.Latitude - from.Latitude) / Run, (to.Longitude - from.Longitude) / Run);
        for (var step = 0; step < Run; step++)
        {
            var (latitude, longitude) = (from.Latitude + (northDeg * step), from.Longitude + (eastDeg * step));
            heightsM[step] = (float)terrain.HeightM(latitude, longitude);
            cells[step] = grid.IndexOf(latitude, longitude);
        }
    }

    /// <summary>The light comes from the north-west. Ground without a height is shaded as level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Shade(float[] aboveM, float[] rowM, float steepening, Span<byte> shades)
    {
        for (var column = 0; column < shades.Length; column++)
        {
            var rise = steepening * ((2 * rowM[column]) - aboveM[column] - rowM[Math.Max(0, column - 1)]);
            var light = float.IsNaN(rise) ? 0 : rise / (1 + Math.Abs(rise));
            var steps = (float.MinNative(light, 0) * CoveragePalette.Level) + (float.MaxNative(light, 0) * (CoveragePalette.Shades - 1 - CoveragePalette.Level));
            shades[column] = (byte)float.ConvertToIntegerNative<int>(CoveragePalette.Level + 0.5f + steps);
        }
    }
}
