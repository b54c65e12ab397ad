using System.Globalization;
using System.Text;
using System.Xml;
using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Plans;

/// <summary>Reads a member of Anatel's <c>Canais.zip</c> as a table whose headings are the names of its attributes.</summary>
internal sealed class PlanXml
{
    private const string Root = "plano_basico";
    private const int SniffedBytes = 256;

    private readonly string name;

    /// <summary>Each spelling of an attribute with its column, or −1 when a plan has no use for it.</summary>
    private readonly Dictionary<string, int> positions = [];
    private readonly List<string> headings = [];
    private readonly List<TableRow> rows = [];

    private PlanXml(string name) => this.name = name;

    /// <summary>Whether its first sign opens a tag, in any encoding.</summary>
    public static bool IsMarkup(InputFile file) => Start(file).StartsWith('<');

    /// <summary>Null for XML of another kind.</summary>
    public static PlanPart? Read(InputFile file)
    {
        var name = file.Name;
        if (Start(file) is var start && (start.Contains("<html", StringComparison.OrdinalIgnoreCase) || start.Contains("<!doctype html", StringComparison.OrdinalIgnoreCase)
            || start.Contains("<table", StringComparison.OrdinalIgnoreCase)))
        {
            throw new InputException($"{name} is a web page, not a plan. If a download gave it, try again; if it shows a table, open it in a spreadsheet and save it as XLSX or CSV.");
        }

        XmlLimits.Check(name, file.Bytes);
        try
        {
            // Decoded first, because an editor that saves in another encoding leaves the declaration as it was.
            using var reader = XmlReader.Create(
                new StringReader(TextDecoder.Decode(file)),
                new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreWhitespace = true, CheckCharacters = false });
            reader.MoveToContent();
            return reader.LocalName.Equals(Root, StringComparison.OrdinalIgnoreCase) ? new PlanXml(name).ReadRoot(reader) : null;
        }
        catch (XmlException error)
        {
            throw new InputException($"{name} is XML that is damaged or cut short: {error.Message} Download it again.", error);
        }
    }

    public static InputException OfAnotherKind(string name) => new($"{name} is XML, but not one of Anatel's plans, which start with <{Root}>. Give Canais.zip or one of its members.");

    private static string Start(InputFile file) =>
        Encoding.Latin1.GetString(file.Bytes, 0, Math.Min(file.Bytes.Length, SniffedBytes)).Replace("\0", "", StringComparison.Ordinal).TrimStart("\u00EF\u00BB\u00BF\u00FF\u00FE \t\r\n".ToCharArray());

    private PlanPart ReadRoot(XmlReader reader)
    {
        DateOnly? date = reader.GetAttribute("data_geracao") is { Length: >= 10 } text
            && DateOnly.TryParseExact(text.AsSpan(0, 10), "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? day : null;
        while (reader.Read())
        {
            if (reader.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            var line = ((IXmlLineInfo)reader).LineNumber;
            if (reader.Depth > 1 || !reader.LocalName.Equals("row", StringComparison.OrdinalIgnoreCase))
            {
                throw new InputException($"{name}, line {line}: the element {Fault.Quote(reader.LocalName)} is out of place. A plan holds only <row> elements, with their values in attributes.");
            }

            if (rows.Count == Table.MostRows)
            {
                throw new InputException($"{name} has more than {Table.MostRows} rows. Split it.");
            }

            rows.Add(new TableRow(line, ReadCells(reader)));
        }

        // In a file without line breaks, a row is known by its place in the order.
        var numbered = rows is [var first, .., var last] && first.Line == last.Line ? [.. rows.Select((row, index) => row with { Line = index + 1 })] : rows;
        return new PlanPart(name) { Table = rows.Count == 0 ? null : new Table(name, new TableRow(1, [.. headings]), numbered, PlanColumns.Layout, '.'), GeneratedOn = date };
    }

    private string[] ReadCells(XmlReader reader)
    {
        var cells = new List<string>(headings.Count);
        while (reader.MoveToNextAttribute())
        {
            if (PositionOf(reader.LocalName) is >= 0 and var position)
            {
                while (cells.Count <= position)
                {
                    cells.Add("");
                }

                cells[position] = reader.Value.Trim();
            }
        }

        return [.. cells];
    }

    private int PositionOf(string attribute) => positions.TryGetValue(attribute, out var position) ? position : positions[attribute] = NewPosition(attribute);

    private int NewPosition(string attribute)
    {
        if (positions.Count == Table.MostColumns)
        {
            throw new InputException($"{name} has more than {Table.MostColumns} kinds of attribute. Check that it is the right file.");
        }

        var layout = PlanColumns.Layout;
        if (layout.Score([attribute]) == 0)
        {
            return -1;
        }

        if (headings.FindIndex(heading => layout.KeyOf(heading) == layout.KeyOf(attribute)) is >= 0 and var known)
        {
            return known;
        }

        headings.Add(attribute);
        return headings.Count - 1;
    }
}
