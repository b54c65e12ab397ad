namespace ViabilityStudio.Formats.Text;

/// <summary>Why a text gave no value. It converts to a <see cref="Parsed{T}"/> of any type.</summary>
internal readonly record struct Fault(string Text)
{
    private const int MostQuoted = 60;

    public static Fault Of(string value, string problemAndRemedy) => new($"{Quote(value)} {problemAndRemedy}");

    /// <summary>A user's text as a message shows it: short, on one line, and with nothing that a terminal would obey.</summary>
    public static string Quote(string value)
    {
        var shown = string.Concat(value.EnumerateRunes().Take(MostQuoted).Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString()));
        return $"\"{shown}{(shown.Length < value.Length ? "…" : "")}\"";
    }
}
