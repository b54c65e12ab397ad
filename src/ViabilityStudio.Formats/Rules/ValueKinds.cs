using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Rules;

namespace ViabilityStudio.Formats.Rules;

/// <summary>The kinds of value that a pack's keys take.</summary>
internal static class ValueKinds
{
    public static ValueKind<bool> Flag { get; } = new(null, given => given.Boolean());

    /// <summary>The shares of time for which the curves exist.</summary>
    public static ValueKind<int> TimePercent { get; } = new("percent", given =>
        given.Integer(new Bounds(0, 100)) is (10 or 50 or 90) and var percent ? percent : throw given.Error("there are no curves for this time. Use 10, 50 or 90."));

    /// <summary>Rows of HNMT, distance and loss that fill a grid.</summary>
    public static ValueKind<IReadOnlyList<HnmtCorrectionCell>> CorrectionGrid { get; } = new("dB", ReadGrid);

    public static ValueKind<double> Number(double least, double most, string? unit = null) => new(unit, given => given.Number(new Bounds(least, most, unit)));

    public static ValueKind<int> Count(int least, int most) => new(null, given => given.Integer(new Bounds(least, most)));

    public static ValueKind<string> Word(params string[] choices) => new(null, given => given.OneOf(choices));

    public static ValueKind<IReadOnlyList<T>> ListOf<T>(ValueKind<T> item, int mostItems) => new(item.Unit, given =>
        given.List() is var items && items.Count <= mostItems ? items.ConvertAll(item.Read.Invoke) : throw given.Error($"the list is too long. Keep up to {mostItems} values."));

    /// <summary>A pure number, which may be written as <c>4/3</c>.</summary>
    public static ValueKind<double> Fraction(double least, double most) => new(null, given =>
        given.Text().Split('/') is [var above, var below]
            ? given.Accept(new Bounds(least, most).Check(given.Accept(Numbers.Parse(above, '.')) / given.Accept(Numbers.Parse(below, '.'))))
            : given.Number(new Bounds(least, most)));

    private static List<HnmtCorrectionCell> ReadGrid(Field given)
    {
        var cells = new List<HnmtCorrectionCell>();
        var places = new HashSet<(double, double)>();
        foreach (var row in given.List())
        {
            var cell = row.List() is [var hnmt, var distance, var loss]
                ? new HnmtCorrectionCell(hnmt.Number(new Bounds(-1000, 3000, "m")), distance.Number(new Bounds(0, 1000, "km")), loss.Number(new Bounds(-60, 60, "dB")))
                : throw row.Error("a row needs three numbers. Write [HNMT in m, distance in km, loss in dB].");
            cells.Add(places.Add((cell.HnmtM, cell.DistanceKm)) ? cell : throw row.Error("an earlier row has this HNMT and distance. Keep one."));
        }

        return cells.Count == (long)cells.DistinctBy(cell => cell.HnmtM).Count() * cells.DistinctBy(cell => cell.DistanceKm).Count()
            ? cells
            : throw given.Error("the table has gaps. Give a row for every pair of its heights and distances.");
    }
}
