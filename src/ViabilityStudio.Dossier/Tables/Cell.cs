using ViabilityStudio.Dossier.Wording;

namespace ViabilityStudio.Dossier.Tables;

/// <summary>A text, a number or nothing. The default is nothing, which is never shown as zero.</summary>
internal readonly record struct Cell
{
    public string? Text { get; private init; }

    public double? Number { get; private init; }

    public int Decimals { get; private init; }

    public bool IsMargin { get; private init; }

    /// <summary>Whether it tells of a failure, or of something else that a reader must not miss.</summary>
    public bool Alarming { get; init; }

    /// <summary>
    /// What the workbook computes in its place. <c>{key}</c> is the cell of that column in the same row,
    /// and <c>{table.key}</c> is a whole column of another table.
    /// </summary>
    public string? Formula { get; init; }

    public static implicit operator Cell(string? text) => new() { Text = string.IsNullOrWhiteSpace(text) ? null : text };

    public static Cell Of(double? number, int decimals) => number is { } value && double.IsFinite(value) ? new() { Number = value, Decimals = decimals } : default;

    /// <summary>To four significant digits, for powers.</summary>
    public static Cell Brief(double? number) => Of(number, Numerals.DecimalsNeeded(number ?? 0));

    /// <summary>With all the decimals that a user or a rule gave it.</summary>
    public static Cell Given(double? number) => Of(number, Numerals.DecimalsGiven(number ?? 0));

    public static Cell Margin(double? marginDb) => Of(marginDb, 1) with { IsMargin = true, Alarming = marginDb < 0 };

    public static Cell Flagged(string text, bool alarming) => new() { Text = text, Alarming = alarming };

    /// <summary>A formula's text constant.</summary>
    public static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public string Printed(Numerals numerals) =>
        Number is { } number ? (IsMargin ? numerals.Margin(number) : numerals.Fixed(number, Decimals)) : Text ?? Numerals.Absent;
}
