using ClosedXML.Excel;
using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Dossier.Wording;

namespace ViabilityStudio.Dossier.Workbooks;

/// <summary>Lays one table out on a sheet, under its title and a frozen row of headings.</summary>
internal sealed class TableSheet(IXLWorksheet sheet, Table table, FormulaAddresses formulas)
{
    public const int HeadingRow = 4;

    private const int LongestCellText = 32_000;
    private const int WidestColumn = 100;
    private const double LineHeightPt = 15;

    private int LastRow => HeadingRow + table.Rows.Count;

    public void Fill(string title, string studyName, string? warning)
    {
        Caption(1, title, Palette.Accent).SetBold().Font.SetFontSize(13);
        Caption(2, UserText.Clip(studyName, 200), Palette.Muted);
        if (warning is not null)
        {
            Caption(3, warning, Palette.Failure).SetBold();
        }

        var headingLines = Enumerable.Range(0, table.Columns.Count).Max(FillColumn);
        var headings = sheet.Range(HeadingRow, 1, HeadingRow, table.Columns.Count).Style;
        headings.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(Colour(Palette.Accent));
        headings.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        sheet.Row(HeadingRow).Height = LineHeightPt * (headingLines + 1);
        sheet.Range(HeadingRow, 1, LastRow, table.Columns.Count).SetAutoFilter();
        sheet.SheetView.Freeze(HeadingRow, table.Columns[0].Key == "number" ? 2 : 0);
        sheet.PageSetup.SetPaperSize(XLPaperSize.A4Paper).SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, HeadingRow);
    }

    private static XLColor Colour(Colour colour) => XLColor.FromArgb(colour.Red, colour.Green, colour.Blue);

    private static string NumberFormat(Cell cell)
    {
        var digits = cell.Decimals == 0 ? "0" : "0." + new string('0', cell.Decimals);
        return cell.IsMargin ? "+0.00;[Red]-0.00;0.00" : digits;
    }

    private static void SetText(IXLCell cell, string text)
    {
        var line = UserText.Clip(text, LongestCellText);

        // ClosedXML takes one leading apostrophe as the mark that keeps a cell text when it is edited.
        cell.Value = line is ['\'' or '=' or '+' or '-' or '@', ..] ? "'" + line : line;
    }

    private IXLFont Caption(int row, string text, Colour colour)
    {
        SetText(sheet.Cell(row, 1), text);
        return sheet.Cell(row, 1).Style.Font.SetFontColor(Colour(colour)).Font;
    }

    /// <returns>How many lines its heading takes.</returns>
    private int FillColumn(int index)
    {
        var column = table.Columns[index];
        var heading = (column.Group is null ? "" : column.Group + ": ") + column.Heading + (column.Unit is null ? "" : $" ({column.Unit})");
        SetText(sheet.Cell(HeadingRow, index + 1), heading);

        // Widths are counted in characters, because measuring them would need the machine's fonts.
        var longest = table.Rows.Max(row => row[index].Text?.Length ?? 0);
        var width = Math.Clamp(Math.Max(longest + 2, Math.Max(heading.Split(' ').Max(word => word.Length), heading.Length / 3) + 4), 8, WidestColumn);
        sheet.Column(index + 1).Width = width;

        var usualFormat = table.Rows.Select(row => row[index]).Where(cell => cell.Number is not null).Select(NumberFormat).FirstOrDefault();
        var body = sheet.Range(HeadingRow + 1, index + 1, LastRow, index + 1);
        if (usualFormat is not null)
        {
            body.Style.NumberFormat.Format = usualFormat;
        }

        if (usualFormat is not null && longest > 0)
        {
            body.Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Left;
        }

        if (longest > WidestColumn)
        {
            body.Style.Alignment.WrapText = true;
        }

        for (var row = 0; row < table.Rows.Count; row++)
        {
            FillCell(HeadingRow + 1 + row, index + 1, table.Rows[row][index], usualFormat);
        }

        return (heading.Length + width - 3) / (width - 2);
    }

    private void FillCell(int row, int column, Cell value, string? usualFormat)
    {
        var cell = sheet.Cell(row, column);
        if (value.Formula is not null)
        {
            cell.FormulaA1 = formulas.Resolve(value.Formula, table, row);
        }
        else if (value.Number is { } number)
        {
            cell.Value = number;
        }
        else if (value.Text is not null)
        {
            SetText(cell, value.Text);
        }

        if (value.Number is not null && NumberFormat(value) is var format && format != usualFormat)
        {
            cell.Style.NumberFormat.Format = format;
        }

        // A formula's colour would go stale when its inputs are edited; a margin takes its colour from its number format.
        if (value is { Alarming: true, Formula: null })
        {
            cell.Style.Font.SetBold().Font.SetFontColor(Colour(Palette.Failure));
        }
    }
}
