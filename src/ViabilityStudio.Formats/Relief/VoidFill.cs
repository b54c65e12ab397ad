namespace ViabilityStudio.Formats.Relief;

/// <summary>Estimates a void sample from real samples alone, so the result does not depend on what was read before.</summary>
internal static class VoidFill
{
    /// <summary>How far heights are sought: 5 samples at 3″ and 16 at 1″, counted the same on diagonals.</summary>
    public const double RadiusM = 500;

    private static readonly (int Down, int Across)[] Lines = [(0, 1), (1, 0), (1, 1), (1, -1)];

    /// <summary>
    /// Interpolates along the row, the column and both diagonals, wherever there is a height within the radius on both sides.
    /// Shorter spans weigh more. A plane is restored exactly, and two tiles agree on the edge that they share.
    /// </summary>
    /// <returns>NaN when no line has a height on both sides.</returns>
    public static double HeightM<TGrid>(TGrid grid, int row, int column)
        where TGrid : struct, IHeightGrid
    {
        var (sum, weights) = (0.0, 0.0);
        foreach (var (down, across) in Lines)
        {
            var (aheadM, ahead) = Nearest(grid, row, column, down, across);
            var (behindM, behind) = Nearest(grid, row, column, -down, -across);
            if (ahead > 0 && behind > 0)
            {
                var span = ahead + behind;
                var weight = 1.0 / (span * span * ((down * down) + (across * across)));
                sum += weight * ((aheadM * behind) + (behindM * ahead)) / span;
                weights += weight;
            }
        }

        return weights > 0 ? sum / weights : InCorner(grid, row, column);
    }

    /// <summary>No line runs through a grid's corner, so it takes the mean of the nearest heights along its two edges.</summary>
    private static double InCorner<TGrid>(TGrid grid, int row, int column)
        where TGrid : struct, IHeightGrid =>
        (row == 0 || row == grid.Rows - 1) && (column == 0 || column == grid.Columns - 1)
            ? (Nearest(grid, row, column, row == 0 ? 1 : -1, 0).HeightM + Nearest(grid, row, column, 0, column == 0 ? 1 : -1).HeightM) / 2
            : double.NaN;

    private static (double HeightM, int Steps) Nearest<TGrid>(TGrid grid, int row, int column, int down, int across)
        where TGrid : struct, IHeightGrid
    {
        for (var steps = 1; steps * grid.CellM <= RadiusM; steps++)
        {
            (row, column) = (row + down, column + across);
            if ((uint)row >= grid.Rows || (uint)column >= grid.Columns)
            {
                break;
            }

            if (grid.HeightM(row, column) is var heightM && !double.IsNaN(heightM))
            {
                return (heightM, steps);
            }
        }

        return (double.NaN, 0);
    }
}
