namespace ViabilityStudio.Formats.Tables;

/// <summary>
/// Tells the quotes that enclose a cell from those that are part of it. Sep takes every quote as an enclosing one,
/// so it would join the cells of <c>22°54'55"S;47°03'46"W</c>.
/// </summary>
internal static class CsvQuotes
{
    /// <summary>Decoded text never holds a NUL.</summary>
    private const char Hidden = '\0';

    /// <summary>Replaces the quotes that enclose no cell, until <see cref="Unquote"/> restores them.</summary>
    public static string HideLiteral(string text, char delimiter)
    {
        char[]? changed = null;
        for (var at = text.IndexOf('"'); at >= 0; at = text.IndexOf('"', at + 1))
        {
            var startsCell = text.AsSpan(0, at).TrimEnd(' ') is var before && (before.IsEmpty || before[^1] == delimiter || before[^1] == '\n');
            if (startsCell && ClosingQuote(text, at, delimiter) is { } closing)
            {
                at = closing;
            }
            else
            {
                (changed ??= text.ToCharArray())[at] = Hidden;
            }
        }

        return changed is null ? text : new string(changed);
    }

    public static string Unquote(ReadOnlySpan<char> cell) => cell.Trim() is ['"', .. var inner, '"']
        ? inner.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
        : cell.Trim().ToString().Replace(Hidden, '"');

    private static int? ClosingQuote(string text, int opening, char delimiter)
    {
        var end = Math.Min(text.Length, opening + CsvRows.MostLineLength);
        var at = text.IndexOf('"', opening + 1);
        while (at >= 0 && at + 1 < end && text[at + 1] == '"')
        {
            at = text.IndexOf('"', at + 2);
        }

        return at >= 0 && at < end && text.AsSpan(at + 1).TrimStart(' ') is var after && (after.IsEmpty || after[0] == delimiter || after[0] == '\n') ? at : null;
    }
}
