using System.Runtime.CompilerServices;
using ViabilityStudio.Dossier.Figures.Drawing;

namespace ViabilityStudio.Dossier.Figures.Pixels;

/// <summary>
/// How much of each pixel a shape covers. Every edge leaves, in the pixels that it crosses, the change that it makes to
/// the cover of the row, so a running sum along a row is the exact area. Rings that wind opposite ways cut holes.
/// </summary>
internal sealed class Stencil(int width, int height)
{
    private readonly float[] changes = new float[(width + 2) * height];
    private readonly int[] firstColumns = new int[height];
    private readonly int[] endColumns = new int[height];
    private int firstRow = int.MaxValue;
    private int endRow;

    /// <summary>In whole pixels, within the picture.</summary>
    public Box Clip { get; set; } = new(0, 0, width, height);

    /// <summary>A closed ring, whose points are scaled and then moved to give pixels.</summary>
    public void Add(ReadOnlySpan<Point> ring, double scale, Point origin = default)
    {
        for (var index = 0; index < ring.Length; index++)
        {
            var (from, to) = (ring[index], ring[index + 1 < ring.Length ? index + 1 : 0]);
            AddEdge(origin.X + (from.X * scale), origin.Y + (from.Y * scale), origin.X + (to.X * scale), origin.Y + (to.Y * scale));
        }
    }

    /// <summary>Paints through what was added, and leaves the stencil blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Paint(byte[] pixels, Ink ink, double opacity)
    {
        var levels = (float)(Ink.Levels * opacity);
        for (var row = firstRow; row < endRow; row++)
        {
            var (cover, start) = (0f, row * (width + 2));
            for (var column = firstColumns[row]; column < endColumns[row]; column++)
            {
                cover += changes[start + column];
                changes[start + column] = 0;
                var level = float.ConvertToIntegerNative<int>((float.MinNative(Math.Abs(cover), 1) * levels) + 0.5f);
                if (level > 0 && column < width)
                {
                    pixels[(row * width) + column] = ink.Over(pixels[(row * width) + column], level);
                }
            }

            endColumns[row] = 0;
        }

        (firstRow, endRow) = (int.MaxValue, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddEdge(double fromX, double fromY, double toX, double toY)
    {
        var (top, bottom) = (Math.Max(Math.Min(fromY, toY), Clip.Top), Math.Min(Math.Max(fromY, toY), Clip.Bottom));
        if (!(top < bottom))
        {
            return;
        }

        var (slope, sign) = ((toX - fromX) / (toY - fromY), toY > fromY ? 1 : -1);
        (firstRow, endRow) = (Math.Min(firstRow, (int)top), Math.Max(endRow, (int)Math.Ceiling(bottom)));
        for (var row = (int)top; row < bottom; row++)
        {
            var (upper, lower) = (Math.Max(top, row), Math.Min(bottom, row + 1));
            var (upperX, lowerX) = (fromX + ((upper - fromY) * slope), fromX + ((lower - fromY) * slope));
            AddPiece(row, Math.Min(upperX, lowerX), Math.Max(upperX, lowerX), sign * (lower - upper));
        }
    }

    /// <summary>The part of an edge within one row. What lies beside the clip counts as lying on its border.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPiece(int row, double fromX, double toX, double rise)
    {
        var (left, right) = (Math.Clamp(fromX, Clip.Left, Clip.Right), Math.Clamp(toX, Clip.Left, Clip.Right));
        var (first, last, start) = ((int)left, (int)right, row * (width + 2));
        firstColumns[row] = endColumns[row] == 0 ? first : Math.Min(firstColumns[row], first);
        endColumns[row] = Math.Max(endColumns[row], last + 2);
        var risen = 0.0;
        for (var column = first; column <= last; column++)
        {
            var (enters, leaves) = (Math.Max(left, column), Math.Min(right, column + 1));
            var part = (column == last ? rise : rise * (leaves - fromX) / (toX - fromX)) - risen;
            var beyond = part * (((enters + leaves) / 2) - column);
            changes[start + column] += (float)(part - beyond);
            changes[start + column + 1] += (float)beyond;
            risen += part;
        }
    }
}
