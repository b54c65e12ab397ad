using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Plans;

namespace ViabilityStudio.Formats.Plans;

/// <summary>The cells of one row of a plan, and the first fault that was found in them.</summary>
internal sealed class PlanCells(Table table, TableRow row)
{
    public Table Table => table;

    public int Line => row.Line;

    public (SkipCause Cause, string Reason)? FirstFault { get; private set; }

    /// <summary>Null for a blank, and for what people and databases write in place of one.</summary>
    public string? this[Column column] => table.Cell(row, column) switch
    {
        { Length: 0 } => null,
        { Length: > 4 } text => text,
        "-" or "--" or "–" or "—" or "N/A" or "n/a" or "NA" or "N/D" or "n/d" or "#N/A" or "#N/D" or "NULL" or "null" => null,
        var text => text,
    };

    public T? Take<T>(Parsed<T> parsed, Column column, SkipCause cause)
        where T : struct
    {
        if (parsed.Fault is null)
        {
            return parsed.Value;
        }

        Note(cause, parsed.Fault, column);
        return null;
    }

    public void Note(SkipCause cause, string problem, params Column[] columns) =>
        FirstFault ??= (cause, columns.Length == 0 ? problem : $"{string.Join(", ", columns.Select(table.Heading))}: {problem}");
}
