using System.Runtime.CompilerServices;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace ViabilityStudio.Geo.Grids;

/// <summary>
/// Finds the exact share of each cell that polygons cover. Every edge adds the area east of it, or takes it away, by its
/// direction. That is noted only where it changes, so a running sum along a row gives the shares.
/// </summary>
internal sealed class Rasteriser(MapGrid grid)
{
    /// <summary>A large polygon is drawn in bands of rows with about so many cells.</summary>
    private const int BandCells = 1 << 20;

    /// <summary>A share below this is what rounding leaves of edges that cancel.</summary>
    private const double LeastShare = 1e-11;

    private double[] changes = [];
    private int top;
    private int rows;
    private int left;
    private int columns;

    public Envelope Bounds { get; } = new(grid.WestDeg, grid.EastDeg, grid.SouthDeg, grid.NorthDeg);

    /// <summary>What lies outside the grid is left out. Two polygons of the shape may each give a run for the same cell.</summary>
    public List<CellRun> Cover(Geometry shape)
    {
        var runs = new List<CellRun>();
        foreach (var polygon in PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(polygon => polygon.EnvelopeInternal.Intersects(Bounds)))
        {
            var box = polygon.EnvelopeInternal.Intersection(Bounds);
            left = Math.Max(0, (int)ColumnAt(box.MinX));
            columns = Math.Min(grid.Columns, (int)ColumnAt(box.MaxX) + 1) - left;
            var end = Math.Min(grid.Rows, (int)RowAt(box.MinY) + 1);
            for (top = Math.Max(0, (int)RowAt(box.MaxY)); top < end && columns > 0; top += rows)
            {
                rows = Math.Min(end - top, 1 + (BandCells / columns));
                if (changes.Length < rows * (columns + 2))
                {
                    changes = new double[2 * rows * (columns + 2)];
                }

                AddRing(polygon.Shell.CoordinateSequence, 1);
                Array.ForEach(polygon.Holes, hole => AddRing(hole.CoordinateSequence, -1));
                Collect(runs);
            }
        }

        return runs;
    }

    private double ColumnAt(double longitude) => (longitude - grid.WestDeg) / grid.CellDeg;

    private double RowAt(double latitude) => (grid.NorthDeg - latitude) / grid.CellDeg;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRing(CoordinateSequence ring, int sign)
    {
        // The signed area is positive for a clockwise ring, whose west side runs north.
        sign *= -Math.Sign(Area.OfRingSigned(ring));
        var (x0, y0) = (0.0, 0.0);
        for (var index = 0; index < ring.Count; index++)
        {
            var (x1, y1) = (ColumnAt(ring.GetX(index)) - left, RowAt(ring.GetY(index)) - top);
            if (index > 0 && y0 != y1)
            {
                var (from, to, slope) = (Math.Max(0, Math.Min(y0, y1)), Math.Min(rows, Math.Max(y0, y1)), (x1 - x0) / (y1 - y0));
                while (from < to)
                {
                    var row = (int)from;
                    var next = Math.Min(to, row + 1);
                    var (a, b) = (x0 + ((from - y0) * slope), x0 + ((next - y0) * slope));
                    AddPiece(changes.AsSpan(row * (columns + 2), columns + 2), Math.Min(a, b), Math.Max(a, b), (next - from) * (y1 > y0 ? sign : -sign));
                    from = next;
                }
            }

            (x0, y0) = (x1, y1);
        }
    }

    /// <summary>The part of an edge within one row, cut at each column. All that lies west of the band acts at its first column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPiece(Span<double> row, double west, double east, double height)
    {
        var x = west;
        while (x < columns)
        {
            var column = x < 0 ? -1 : (int)x;
            var next = Math.Min(east, column + 1);
            var part = east > west ? height * (next - x) / (east - west) : height;
            var westShare = column < 0 ? 1 : ((x + next) / 2) - column;
            row[Math.Max(0, column)] += part * (1 - westShare);
            row[column + 1] += part * westShare;
            x = next < east ? next : columns;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(List<CellRun> runs)
    {
        for (var row = 0; row < rows; row++)
        {
            var line = changes.AsSpan(row * (columns + 2), columns + 2);
            var share = 0.0;
            for (var column = 0; column < columns;)
            {
                var first = column;
                share += line[column++];
                while (column < columns && line[column] == 0)
                {
                    column++;
                }

                if (share > LeastShare)
                {
                    runs.Add(new CellRun(((top + row) * grid.Columns) + left + first, column - first, share));
                }
            }

            line.Clear();
        }
    }
}
