using System.Collections.Concurrent;

namespace ViabilityStudio.Propagation.P1546;

/// <summary>The curves of P.1546 at their nominal values, for 1 kW ERP and 50 % of locations.</summary>
internal sealed class CurveTables
{
    private readonly double[]?[] land = new double[9][];
    private readonly ConcurrentDictionary<(double, int), FieldChart> charts = new();

    /// <summary>The land curves, computed from their equations as they are needed.</summary>
    public static CurveTables BuiltIn { get; } = new();

    /// <summary>The land curves for one frequency and 10, 50 or 90 % of the time.</summary>
    public FieldChart Chart(double frequencyMhz, int timePercent) =>
        charts.GetOrAdd((frequencyMhz, timePercent), static (key, tables) => new FieldChart(tables, key.Item1, key.Item2), this);

    /// <summary>One figure of the Recommendation: for each nominal height in turn, the field at every nominal distance.</summary>
    public ReadOnlySpan<double> Land(int frequencyIndex, int timeIndex) =>
        land[(3 * frequencyIndex) + timeIndex] ??= Compute(frequencyIndex, timeIndex);

    private static double[] Compute(int frequencyIndex, int timeIndex)
    {
        var figure = new List<double>();
        foreach (var heightM in NominalValues.HeightsM)
        {
            foreach (var distanceKm in NominalValues.DistancesKm)
            {
                figure.Add(LandCurveEquations.FieldDbuvm(frequencyIndex, timeIndex, heightM, distanceKm));
            }
        }

        return [.. figure];
    }
}
