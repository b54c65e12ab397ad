using nietras.SeparatedValues;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Tables;

/// <summary>The rows of a delimited text file.</summary>
internal sealed class CsvRows
{
    public const int MostLineLength = 64 * 1024;

    public const int MostCells = 20_000_000;

    /// <summary>Blank ones included: a spreadsheet may save all of its million rows.</summary>
    public const int MostLines = 2_000_000;

    private const string Delimiters = ",;\t|";

    private readonly string file;
    private readonly string text;
    private readonly bool hasQuotes;
    private readonly int headerCells;

    /// <summary>Takes the delimiter from a <c>sep=</c> line, or else the one under which some line reads best as the header.</summary>
    public CsvRows(InputFile file, TableLayout layout)
    {
        this.file = file.Name;
        text = TextDecoder.Decode(file);
        hasQuotes = text.Contains('"');
        var lines = FirstLines();
        var candidates = lines.FirstOrDefault()?.Replace("\"", "", StringComparison.Ordinal) is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named, ..]
            && Delimiters.Contains(named) ? $"{named}" : Delimiters;
        Delimiter = candidates[0];
        var bestScore = 0;
        foreach (var delimiter in candidates)
        {
            foreach (var line in lines)
            {
                if (line.Split(delimiter) is { Length: > 1 } cells && layout.Score(cells) is var score && score > bestScore)
                {
                    (Delimiter, bestScore, headerCells) = (delimiter, score, cells.Length);
                }
            }
        }
    }

    public char Delimiter { get; }

    public IEnumerable<TableRow> Read()
    {
        if (headerCells == 0)
        {
            yield break;
        }

        if (text.AsSpan().Count(Delimiter) > MostCells)
        {
            throw new InputException($"{file} has more than {MostCells} cells. Split it, or remove columns that are not needed.");
        }

        var options = new SepReaderOptions(new Sep(Delimiter)) { HasHeader = false, DisableColCountCheck = true, DisableFastFloat = true };
        using var reader = options.FromText(CsvQuotes.HideLiteral(text, Delimiter));
        while (reader.MoveNext())
        {
            yield return Copy(reader.Current);
        }
    }

    private TableRow Copy(SepReader.Row row)
    {
        var cells = new string[row.ColCount];
        var spansLines = row.Span.Contains('\n');
        for (var index = 0; index < cells.Length; index++)
        {
            var cell = row[index].Span;
            if (spansLines && cell.Contains('\n') && cell.Count(Delimiter) >= headerCells - 1)
            {
                throw new InputException($"{file}, row {row.LineNumberFrom}: a quote opens here and takes in the rows below. Close or remove it.");
            }

            cells[index] = hasQuotes ? CsvQuotes.Unquote(cell) : new string(cell).Trim();
        }

        return new TableRow(row.LineNumberFrom, cells);
    }

    /// <summary>Also holds the lines to their limits of number and length.</summary>
    private List<string> FirstLines()
    {
        var lines = new List<string>();
        for (int start = 0, end, number = 1; start < text.Length; start = end + 1, number++)
        {
            end = text.IndexOf('\n', start) is >= 0 and var found ? found : text.Length;
            if (number > MostLines)
            {
                throw new InputException($"{file} has more than {MostLines} lines. Remove the blank ones, or split it.");
            }

            if (end - start > MostLineLength)
            {
                throw new InputException($"{file}, row {number}: the line is longer than {MostLineLength} characters. Check that the file is a CSV table.");
            }

            if (lines.Count < Table.MostTitleRows && text.AsSpan(start..end).ContainsAnyExcept(Delimiters + " \""))
            {
                lines.Add(text[start..end]);
            }
        }

        return lines;
    }
}
