using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>Puts a receiver at the centre of each cell of a radial, with the end of its own path, for a solver that can take one.</summary>
internal sealed class CellReceivers(ITerrain terrain)
{
    /// <summary>So many samples at the end of a path are the cell's own. More cost as much each, and gain little.</summary>
    private const int EndSamples = 3;

    private double[] endsM = [];

    /// <param name="places">The samples that the solver was loaded with. A cell beyond them is left as it is.</param>
    /// <param name="erpsDbk">By sample.</param>
    /// <returns>What the terrain lacks on the ends of the paths.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TerrainGap? Solve(IReceiverSolver solver, RadialFan fan, int radial, ReadOnlySpan<GeoPoint> places, ReadOnlySpan<float> erpsDbk, float[] cellsDbuvm)
    {
        var cells = fan.CellsOf(radial, 0);
        var lacking = ReadEnds(fan, cells, places);
        for (var index = 0; index < cells.Length; index++)
        {
            var (cell, sample) = (cells[index], fan.SampleOf(cells[index]));
            var endM = endsM.AsSpan(index * EndSamples, Math.Min(sample, EndSamples));
            if (!double.IsNaN(endM[0]))
            {
                cellsDbuvm[cell] = erpsDbk[sample] + solver.FieldDbuvm(sample, double.MaxNative(fan.StepKm, fan.DistanceKm(cell)), endM);
            }
        }

        return lacking is null ? null : TerrainGap.At(terrain, lacking);
    }

    /// <summary>Reads all the ends before any is solved, so that the reads overlap in the processor. One that cannot be had starts with NaN.</summary>
    /// <returns>The places without a height, or null.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<GeoPoint>? ReadEnds(RadialFan fan, ReadOnlySpan<int> cells, ReadOnlySpan<GeoPoint> places)
    {
        List<GeoPoint>? lacking = null;
        if (endsM.Length < cells.Length * EndSamples)
        {
            endsM = new double[2 * cells.Length * EndSamples];
        }

        for (var index = 0; index < cells.Length; index++)
        {
            var sample = fan.SampleOf(cells[index]);
            var endM = endsM.AsSpan(index * EndSamples, Math.Min(sample, EndSamples));
            endM[0] = double.NaN;
            if (sample >= places.Length)
            {
                continue;
            }

            var (row, column) = Math.DivRem(cells[index], fan.Grid.Columns);
            var (latitude, longitude) = fan.Grid.Centre(row, column);
            var (northDeg, eastDeg) = (places[sample].Latitude - places[sample - 1].Latitude, places[sample].Longitude - places[sample - 1].Longitude);
            for (var back = 1; back <= endM.Length; back++)
            {
                if (double.IsNaN(endM[^back] = terrain.HeightM(latitude, longitude)))
                {
                    (lacking ??= []).Add(new GeoPoint(latitude, longitude));
                    break;
                }

                (latitude, longitude) = (latitude - northDeg, longitude - eastDeg);
            }
        }

        return lacking;
    }
}
