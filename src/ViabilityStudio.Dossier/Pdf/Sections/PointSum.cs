using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Pdf.Sections;

/// <summary>A point's sum from ERP down to margin. An urban point has a second column, for the wanted path.</summary>
internal sealed class PointSum(PointResult point, Phrasebook words)
{
    private const double ColumnWidth = 33;
    private const double TallestRow = 11.6;

    private enum Weight
    {
        Plain,
        Term,
        Total,
    }

    public void Draw(ICanvas canvas, Box box)
    {
        var rows = Rows().ToList();
        var height = Math.Min(TallestRow, box.Height / rows.Count);
        foreach (var (index, (label, weight, values)) in rows.Index())
        {
            var top = box.Top + (index * height);
            var colour = label == words.Text("sum.margin") && point.Fails ? Palette.Failure : weight == Weight.Term ? Palette.Muted : Palette.Ink;
            var style = new TextStyle(6.8, colour, Bold: weight == Weight.Total);
            var start = new Point(box.Left + (weight == Weight.Term ? 6 : 0), top + (height / 2) + style.Drop);
            if (weight == Weight.Total)
            {
                canvas.Line(new Pen(Palette.Muted, 0.4), new Point(box.Left, top), new Point(box.Right, top));
            }

            canvas.Text(canvas.Shorten(label, style, box.Right - start.X - (values.Length * ColumnWidth) + 8), start, style);
            foreach (var (column, value) in values.Index())
            {
                canvas.Text(value, start with { X = box.Right - ((values.Length - 1 - column) * ColumnWidth) }, style.RightAligned);
            }
        }
    }

    private IEnumerable<(string Label, Weight Weight, string[] Values)> Rows()
    {
        PathResult[] paths = point.WantedPath is { } wanted ? [point.Path, wanted] : [point.Path];
        string[] Each(Func<PathResult, Cell> read) => Array.ConvertAll(paths, path => read(path).Printed(words.Numerals));

        if (paths.Length > 1)
        {
            yield return (words.Text("column.signal"), Weight.Term, [words.Text("sum.interferingColumn"), words.Text("sum.wantedColumn")]);
        }

        yield return (words.Text("sum.azimuth"), Weight.Plain, Each(path => Cell.Of(path.AzimuthDeg, 1)));
        yield return (words.Text("sum.hnmt"), Weight.Plain, Each(path => Cell.Of(path.HnmtM, 1)));
        yield return (words.Text("sum.erpKw"), Weight.Plain, Each(path => Cell.Brief(path.ErpKw)));
        yield return (words.Text("sum.erpDbk"), Weight.Plain, Each(path => Cell.Of(Decibels.FromRatio(path.ErpKw), 1)));
        yield return (words.Text("sum.distance"), Weight.Plain, Each(path => Cell.Of(path.DistanceKm, 2)));
        yield return (words.Text("sum.freeSpace"), Weight.Total, Each(path => Cell.Of(path.FreeSpaceDbuvm, 1)));
        foreach (var kind in paths.SelectMany(path => path.Loss.Terms).Select(term => term.Kind).Distinct())
        {
            yield return (words.Term(kind), Weight.Term, Each(path => PointTables.Term(path.Loss, kind)));
        }

        yield return (words.Text("sum.addedLoss"), Weight.Plain, Each(path => Cell.Of(path.Loss.AddedLossDb, 1)));
        yield return (words.Text(paths.Length > 1 ? "sum.fields" : "sum.field"), Weight.Total, Each(path => Cell.Of(path.FieldDbuvm, 1)));
        yield return (words.Text("sum.wanted"), Weight.Plain, [words.Number(point.WantedDbuvm, 1)]);
        yield return (words.Text("sum.ratio"), Weight.Plain, [words.Number(point.ProtectionRatioDb, 1)]);
        if (point.ExistingExcessDb is { } excessDb)
        {
            yield return (words.Text("sum.existingExcess"), Weight.Plain, [words.Number(excessDb, 1)]);
        }

        yield return (words.Text("sum.limit"), Weight.Total, [words.Number(point.LimitDbuvm, 1)]);
        yield return (words.Text("sum.margin"), Weight.Total, [words.Numerals.Margin(point.MarginDb)]);
        if (point.SecondOpinion is { } second)
        {
            yield return (words.Text("sum.secondField"), Weight.Term, Each(path => Cell.Of(path.SecondFieldDbuvm, 1)));
            yield return (words.Text(point.IsDisputed ? "sum.secondDisputed" : "sum.secondMargin"), point.IsDisputed ? Weight.Plain : Weight.Term, [words.Numerals.Margin(second.MarginDb)]);
        }
    }
}
