using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Dossier.Wording;

namespace ViabilityStudio.Dossier.Pdf.Layout;

/// <summary>A table measured for a width. Numbers keep their room and stand to the right; long texts share what is left, and wrap.</summary>
internal sealed class TableLayout
{
    private const double Padding = 3;
    private const double RowPadding = 2;
    private const int MostLines = 8;
    private const int LongestText = 1000;

    private static readonly TextStyle Plain = new(7.6, Palette.Ink);
    private static readonly TextStyle Alarm = Plain with { Colour = Palette.Failure, Bold = true };
    private static readonly TextStyle Heading = new(6.9, Palette.Accent, Bold: true);
    private static readonly TextStyle Unit = new(6.6, Palette.Muted);

    private readonly Table table;
    private readonly bool[] numeric;
    private readonly double[] widths;
    private readonly IReadOnlyList<string>[] headings;
    private readonly IReadOnlyList<string>[][] lines;

    public TableLayout(Table source, ITextMeter meter, Numerals numerals, double width)
    {
        table = source.Keeping(column => !column.WorkbookOnly);
        var indices = Enumerable.Range(0, table.Columns.Count).ToArray();
        var texts = table.Rows.Select(row => Array.ConvertAll(row, cell => UserText.Clip(cell.Printed(numerals), LongestText))).ToArray();
        numeric = Array.ConvertAll(indices, IsNumeric);
        var least = Array.ConvertAll(indices, index => (2 * Padding) + Indent(index) + Math.Max(
            table.Columns[index].Heading.Split(' ').Max(word => meter.Width(word, Heading)),
            meter.Width(table.Columns[index].Unit ?? "", Unit)));
        var wanted = Array.ConvertAll(indices, index => Math.Max(
            least[index],
            (2 * Padding) + Indent(index) + texts.Select((row, at) => meter.Width(row[index], StyleOf(table.Rows[at][index]))).DefaultIfEmpty().Max()));

        // A checksum is of no use in pieces.
        var needed = Array.ConvertAll(indices, index => numeric[index] || table.Columns[index].Key == "sha256" ? wanted[index] : least[index]);
        widths = ColumnWidths.Share(needed, wanted, width);
        headings = Array.ConvertAll(indices, index => meter.Wrap(table.Columns[index].Heading, Heading, Room(index), 3));
        lines = [.. texts.Select((row, at) => Array.ConvertAll(indices, index => meter.Wrap(row[index], StyleOf(table.Rows[at][index]), Room(index), MostLines)))];
        RowHeights = [.. lines.Select(row => (row.Max(cell => cell.Count) * Plain.LineHeight) + (2 * RowPadding))];
        HeadingHeight = GroupHeight + (headings.Max(heading => heading.Count) * Heading.LineHeight) + UnitHeight + 6;
    }

    public double HeadingHeight { get; }

    public IReadOnlyList<double> RowHeights { get; }

    private double GroupHeight => table.Columns.Any(column => column.Group is not null) ? Heading.LineHeight + 3 : 0;

    private double UnitHeight => table.Columns.Any(column => column.Unit is not null) ? Unit.LineHeight : 0;

    /// <summary>Draws the headings and as many rows from <paramref name="firstRow"/> as the box holds.</summary>
    /// <returns>The first row that it did not draw.</returns>
    public int Draw(ICanvas canvas, Box box, int firstRow)
    {
        DrawHeadings(canvas, box);
        var (row, y) = (firstRow, box.Top + HeadingHeight);
        for (; row < lines.Length && y + RowHeights[row] <= box.Bottom + 1; row++)
        {
            for (var index = 0; index < widths.Length; index++)
            {
                DrawLines(canvas, lines[row][index], box, index, y + RowPadding, StyleOf(table.Rows[row][index]));
            }

            y += RowHeights[row];
            canvas.Line(row == lines.Length - 1 ? new Pen(Palette.Accent, 0.6) : Pen.Hairline, new Point(box.Left, y), new Point(box.Right, y));
        }

        // The blocks of a folded table start with the same column.
        foreach (var index in Enumerable.Range(1, widths.Length - 1).Where(index => table.Columns[index] == table.Columns[0]))
        {
            canvas.Line(new Pen(Palette.Muted, 0.5), new Point(Left(box, index) + Padding, box.Top), new Point(Left(box, index) + Padding, y));
        }

        return row;
    }

    private static TextStyle StyleOf(Cell cell) => cell.Alarming ? Alarm : Plain;

    /// <summary>A column of values in many units is not one, as its numbers cannot be compared.</summary>
    private bool IsNumeric(int index) => table.Columns[index].Key != "value"
        && table.Rows.All(row => row[index].Text is null)
        && (table.Columns[index].Unit is not null || table.Rows.Any(row => row[index].Number is not null));

    /// <summary>Keeps a text apart from the number on its left.</summary>
    private double Indent(int index) => index > 0 && !numeric[index] && numeric[index - 1] ? 4 : 0;

    private double Room(int index) => widths[index] - (2 * Padding) - Indent(index);

    private double Left(Box box, int index) => box.Left + widths.Take(index).Sum();

    private void DrawHeadings(ICanvas canvas, Box box)
    {
        canvas.Polygon(Palette.Wash, null, (box with { Height = HeadingHeight }).Corners);
        canvas.Line(new Pen(Palette.Accent, 0.8), new Point(box.Left, box.Top), new Point(box.Right, box.Top));
        var unitTop = box.Top + HeadingHeight - 3 - UnitHeight;
        foreach (var (index, column) in table.Columns.Index())
        {
            DrawLines(canvas, headings[index], box, index, unitTop - (headings[index].Count * Heading.LineHeight), Heading);
            DrawLines(canvas, column.Unit is null ? [] : [column.Unit], box, index, unitTop, Unit);
        }

        foreach (var group in table.Columns.Index().Where(entry => entry.Item.Group is not null).GroupBy(entry => entry.Item.Group!, entry => entry.Index))
        {
            var (left, right) = (Left(box, group.First()) + Padding, Left(box, group.Last() + 1) - Padding);
            var bottom = canvas.Lines(canvas.Wrap(group.Key, Heading, right - left, 1), new Point((left + right) / 2, box.Top + 3), Heading.Centred) + 1;
            canvas.Line(new Pen(Palette.Accent, 0.35), new Point(left, bottom), new Point(right, bottom));
        }
    }

    private void DrawLines(ICanvas canvas, IReadOnlyList<string> text, Box box, int index, double top, TextStyle style) => canvas.Lines(
        text,
        new Point(Left(box, index) + (numeric[index] ? widths[index] - Padding : Padding + Indent(index)), top),
        numeric[index] ? style.RightAligned : style);
}
