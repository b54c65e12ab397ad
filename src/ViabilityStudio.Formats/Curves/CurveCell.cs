using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Curves;

/// <summary>One cell of the tables, with the place that an error names.</summary>
internal readonly record struct CurveCell(string Place, int Row, string Field, string Text, char? DecimalMark)
{
    public double Number(Bounds bounds) => bounds.Parse(Text, DecimalMark) is var number && number.Fault is { } fault
        ? throw Error(Text.Length == 0 ? "the cell is blank. " + FigureCollector.Remedy : fault)
        : number.Value;

    /// <summary>Its place among the values at which the curves are given.</summary>
    public int IndexIn(ReadOnlySpan<double> nominal, string unit) => nominal.IndexOf(Number(new Bounds(nominal[0], nominal[^1], unit))) is >= 0 and var index
        ? index
        : throw Error($"P.1546 has no table for {Fault.Quote(Text)}. {FigureCollector.Remedy}");

    public InputException Error(string problem) => new($"{Place}, row {Row}, {Field}: {problem}");
}
