using System.Buffers;
using ViabilityStudio.Formats.Text;

namespace ViabilityStudio.Formats.Tables;

/// <summary>Writes users' text into CSV.</summary>
internal static class CsvText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Quotes the text where a reader needs it. What a spreadsheet would run as a formula gets an apostrophe first; a plain number does not.</summary>
    public static string Field(string text)
    {
        var runs = text is ['\t' or '\r', ..] || (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] && !Numbers.TryParse(text, out _));
        var inert = runs ? $"'{text}" : text;
        return inert.AsSpan().ContainsAny(NeedQuotes) || inert.AsSpan().Trim().Length < inert.Length
            ? $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : inert;
    }
}
