using System.Collections.Concurrent;

namespace ViabilityStudio.Propagation.P1546;

/// <summary>The curves of P.1546 at their nominal values, for 1 kW ERP and 50 % of locations.</summary>
internal sealed class CurveTables
{
    private readonly double[]?[] figures = new double[27][];
    private readonly ConcurrentDictionary<(double, int), FieldChart> charts = new();
    private readonly Func<Medium, int, int, double[]> source;

    private CurveTables(Func<Medium, int, int, double[]> source, bool hasSea) => (this.source, HasSea) = (source, hasSea);

    /// <summary>The land curves, computed from their equations as they are needed. Sea curves have no equations.</summary>
    public static CurveTables BuiltIn { get; } = new((_, frequencyIndex, timeIndex) => Compute(frequencyIndex, timeIndex), hasSea: false);

    public bool HasSea { get; }

    /// <summary>ITU's own tables, for land and sea.</summary>
    /// <param name="figure">Gives what <see cref="Figure"/> returns.</param>
    public static CurveTables Tabulated(Func<Medium, int, int, double[]> figure) => new(figure, hasSea: true);

    /// <summary>The land curves for one frequency and 10, 50 or 90 % of the time.</summary>
    public FieldChart Chart(double frequencyMhz, int timePercent) =>
        charts.GetOrAdd((frequencyMhz, timePercent), static (key, tables) => new FieldChart(tables, key.Item1, key.Item2), this);

    public ReadOnlySpan<double> Land(int frequencyIndex, int timeIndex) => Figure(Medium.Land, frequencyIndex, timeIndex);

    /// <summary>One figure of the Recommendation: for each nominal height in turn, the field at every nominal distance.</summary>
    public ReadOnlySpan<double> Figure(Medium medium, int frequencyIndex, int timeIndex) =>
        figures[(9 * (int)medium) + (3 * frequencyIndex) + timeIndex] ??= medium == Medium.Land || HasSea
            ? source(medium, frequencyIndex, timeIndex)
            : throw new InvalidOperationException("These tables have no sea curves.");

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
