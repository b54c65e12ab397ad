using System.Xml;
using System.Xml.Linq;
using ClosedXML.Excel;
using ViabilityStudio.Dossier.Tables;

namespace ViabilityStudio.Dossier.Workbooks;

/// <summary>
/// Stores the study's own value beside each formula, for programs that show a workbook without computing it.
/// ClosedXML can only evaluate the formulas itself, which takes several times longer than writing a large study.
/// </summary>
internal static class CachedValues
{
    /// <summary>An edit for each sheet with formulas, by the name of its part in the package.</summary>
    /// <param name="tables">In the order of their sheets.</param>
    public static IReadOnlyDictionary<string, Action<XElement>> Edits(IEnumerable<Table> tables) => tables.Index()
        .Where(entry => entry.Item.Rows.Any(row => row.Any(cell => cell.Formula is not null)))
        .ToDictionary(entry => FormattableString.Invariant($"xl/worksheets/sheet{entry.Index + 1}.xml"), entry => (Action<XElement>)(sheet => Store(entry.Item, sheet)));

    private static void Store(Table table, XElement sheet)
    {
        var names = sheet.Name.Namespace;
        foreach (var cell in sheet.Descendants(names + "f").Select(formula => formula.Parent!).ToList())
        {
            var row = (int)cell.Parent!.Attribute("r")!;
            var column = XLHelper.GetColumnNumberFromAddress(cell.Attribute("r")!.Value);
            var value = table.Rows[row - TableSheet.HeadingRow - 1][column - 1];
            cell.SetAttributeValue("t", value.Text is null ? null : "str");
            cell.SetElementValue(names + "v", value.Number is { } number ? XmlConvert.ToString(number) : value.Text);
        }
    }
}
