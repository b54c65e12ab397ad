using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Rules;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>A pack's table of added loss against HNMT and distance, read in straight lines and held at its edges.</summary>
internal sealed class HnmtCorrection(IReadOnlyList<HnmtCorrectionCell> cells)
{
    private readonly (double HnmtM, (double At, double LossDb)[] ByDistance)[] rows =
        [.. cells.OrderBy(cell => cell.HnmtM).ThenBy(cell => cell.DistanceKm).GroupBy(cell => cell.HnmtM, cell => (cell.DistanceKm, cell.LossDb)).Select(row => (row.Key, row.ToArray()))];

    public bool IsEmpty => rows.Length == 0;

    /// <summary>A path in free space takes no correction.</summary>
    public PathLoss Apply(PathLoss loss, double hnmtM, double distanceKm)
    {
        if (IsEmpty || loss.Case == PathCase.FreeSpace)
        {
            return loss;
        }

        var byHeight = Array.ConvertAll(rows, row => (row.HnmtM, Read(row.ByDistance, distanceKm)));
        return loss.Plus(new LossTerm(LossTermKind.HnmtCorrection, Read(byHeight, hnmtM)));
    }

    private static double Read((double At, double LossDb)[] sorted, double at)
    {
        var below = sorted.LastOrDefault(point => point.At <= at, sorted[0]);
        var above = sorted.FirstOrDefault(point => point.At >= at, sorted[^1]);
        return above.At == below.At ? below.LossDb : double.Lerp(below.LossDb, above.LossDb, (at - below.At) / (above.At - below.At));
    }
}
