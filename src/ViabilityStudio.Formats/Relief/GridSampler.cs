using System.Runtime.CompilerServices;

namespace ViabilityStudio.Formats.Relief;

/// <summary>Reads heights between the samples of any grid.</summary>
internal static class GridSampler
{
    /// <summary>A sample with less weight than this is there only through rounding.</summary>
    private const double LeastWeight = 1e-9;

    /// <summary>Bilinear, with small voids filled. The position is in samples, from 0 to the last row or column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double HeightM<TGrid>(TGrid grid, double row, double column)
        where TGrid : struct, IHeightGrid
    {
        var top = (int)Math.Min((uint)double.ConvertToIntegerNative<int>(row), (uint)(grid.Rows - 2));
        var left = (int)Math.Min((uint)double.ConvertToIntegerNative<int>(column), (uint)(grid.Columns - 2));
        var (down, across) = (row - top, column - left);
        var (topLeft, topRight) = (grid.HeightM(top, left), grid.HeightM(top, left + 1));
        var (bottomLeft, bottomRight) = (grid.HeightM(top + 1, left), grid.HeightM(top + 1, left + 1));
        var upper = topLeft + ((topRight - topLeft) * across);
        var lower = bottomLeft + ((bottomRight - bottomLeft) * across);
        var heightM = upper + ((lower - upper) * down);
        return double.IsNaN(heightM) ? BesideVoid(grid, top, left, down, across) : heightM;
    }

    /// <summary>Bilinear in one cell, asking only for the corners that count.</summary>
    /// <param name="cornerM">Given 0 or 1 for the row, and 0 or 1 for the column.</param>
    public static double Weigh(double down, double across, Func<int, int, double> cornerM)
    {
        var heightM = 0.0;
        for (var corner = 0; corner < 4; corner++)
        {
            var (below, right) = Math.DivRem(corner, 2);
            var weight = (below == 1 ? down : 1 - down) * (right == 1 ? across : 1 - across);
            if (weight > LeastWeight)
            {
                heightM += weight * cornerM(below, right);
            }
        }

        return heightM;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double BesideVoid<TGrid>(TGrid grid, int top, int left, double down, double across)
        where TGrid : struct, IHeightGrid => Weigh(down, across, (below, right) =>
            grid.HeightM(top + below, left + right) is var sampleM && double.IsNaN(sampleM) ? VoidFill.HeightM(grid, top + below, left + right) : sampleM);
}
