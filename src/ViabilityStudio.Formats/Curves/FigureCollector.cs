using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Propagation.P1546;

namespace ViabilityStudio.Formats.Curves;

/// <summary>Gathers rows of curves in any order, and gives tables only when every value has come exactly once.</summary>
internal sealed class FigureCollector(string file)
{
    public const string Remedy = "Use ITU's tables of P.1546 whole and unchanged.";

    /// <summary>Wider than any curve, and narrow enough to catch a lost decimal mark.</summary>
    private static readonly Bounds FieldDbuvm = new(-150, 130, "dBµV/m");

    private readonly Dictionary<Figure, double[]> figures =
        Figure.All.ToDictionary(figure => figure, _ => Enumerable.Repeat(double.NaN, NominalValues.HeightsM.Length * NominalValues.DistancesKm.Length).ToArray());

    /// <param name="fields">One for each nominal height, the lowest first.</param>
    public void Add(Figure figure, CurveCell distance, ReadOnlySpan<CurveCell> fields)
    {
        var (values, place) = (figures[figure], distance.IndexIn(NominalValues.DistancesKm, "km"));
        if (!double.IsNaN(values[place]))
        {
            throw distance.Error($"the curves for {figure} already have this distance. Remove one of the two rows.");
        }

        for (var height = 0; height < fields.Length; height++)
        {
            values[(height * NominalValues.DistancesKm.Length) + place] = fields[height].Number(FieldDbuvm);
        }
    }

    public CurveTables Complete()
    {
        foreach (var figure in Figure.All)
        {
            if (Array.FindIndex(figures[figure], double.IsNaN) is >= 0 and var place)
            {
                var lack = Array.TrueForAll(figures[figure], double.IsNaN) ? "the curves" : FormattableString.Invariant($"the row of {NominalValues.DistancesKm[place]} km in the curves");
                throw new InputException($"{file} lacks {lack} for {figure}. All 24 figures are needed, for land and sea. {Remedy}");
            }
        }

        return CurveTables.Tabulated((medium, frequencyIndex, timeIndex) => figures[Figure.For(medium, frequencyIndex, timeIndex)]);
    }
}
