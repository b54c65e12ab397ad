using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>A line of a pattern file that is not blank.</summary>
/// <param name="Number">Counted from 1.</param>
internal sealed record PatternLine(string File, int Number, string Text)
{
    private static readonly char[] Gaps = [' ', '\t', ';', '|', '"', '°', 'º'];

    public bool StartsWithNumber => Text.AsSpan().TrimStart("\",;| \t+-\u2212.") is [>= '0' and <= '9', ..];

    /// <summary>A comma parts two words where it touches a gap or stands between the line's only two. Elsewhere it is a decimal mark.</summary>
    public string[] Words()
    {
        var words = Text.Split(Gaps).Select(word => word.Trim(',')).Where(word => word.Length > 0).ToArray();
        return words is [var only] ? only.Split(',', StringSplitOptions.RemoveEmptyEntries) : words;
    }

    /// <summary>The line as one number, which may have a decimal comma.</summary>
    public bool IsOneNumber(out double value) => Numbers.TryParse(Text.AsSpan().Trim(Gaps).TrimEnd(','), out value);

    /// <param name="meaning">What the number is, for the message.</param>
    public double OneNumber(string meaning) =>
        IsOneNumber(out var value) && Scales.Values.Check(value).Fault is null ? value : throw Error($"{Fault.Quote(Text)} is not {meaning}. Write one number on this line.");

    /// <param name="mayHavePhase">Whether a third number, which is not used, may follow.</param>
    public PatternPoint Point(bool mayHavePhase = false) =>
        Words() is [var angle, var value, ..] words && words.Length <= (mayHavePhase ? 3 : 2)
        && Numbers.TryParse(angle, out var angleDeg) && Math.Abs(angleDeg) <= 360 && Numbers.TryParse(value, out var number) && Scales.Values.Check(number).Fault is null
            ? new PatternPoint(angleDeg, number)
            : throw Error($"{Fault.Quote(Text)} is not an angle and a value. Write two numbers, the first within 360°, parted by a space or a semicolon.");

    public InputException Error(string problem) => new($"{File}, line {Number}: {problem}");
}
