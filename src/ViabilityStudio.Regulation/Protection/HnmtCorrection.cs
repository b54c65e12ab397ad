using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Rules;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>A pack's table of added loss against HNMT and distance, read in straight lines and held at its edges.</summary>
internal sealed class HnmtCorrection(IReadOnlyList<HnmtCorrectionCell> cells)
{
    public bool IsEmpty => cells.Count == 0;

    /// <summary>A path in free space takes no correction.</summary>
    public PathLoss Apply(PathLoss loss, double hnmtM, double distanceKm)
    {
        if (IsEmpty || loss.Case == PathCase.FreeSpace)
        {
            return loss;
        }

        var byHeight = cells.GroupBy(cell => cell.HnmtM).Select(row => (row.Key, Read(row.Select(cell => (cell.DistanceKm, cell.LossDb)), distanceKm)));
        return loss.Plus(new LossTerm(LossTermKind.HnmtCorrection, Read(byHeight, hnmtM)));
    }

    private static double Read(IEnumerable<(double At, double LossDb)> line, double at)
    {
        var sorted = line.OrderBy(point => point.At).ToList();
        var below = sorted.LastOrDefault(point => point.At <= at, sorted[0]);
        var above = sorted.FirstOrDefault(point => point.At >= at, sorted[^1]);
        return above.At == below.At ? below.LossDb : double.Lerp(below.LossDb, above.LossDb, (at - below.At) / (above.At - below.At));
    }
}
