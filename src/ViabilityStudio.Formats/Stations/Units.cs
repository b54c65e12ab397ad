using ViabilityStudio.Formats.Text;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Formats.Stations;

/// <summary>The units in which one quantity may be typed, each with its conversion to the unit that the product works in.</summary>
internal sealed class Units(params (string Symbol, Func<double, double> Convert)[] units)
{
    private const double DipoleGainDbi = 2.15;

    /// <summary>To kW.</summary>
    public static Units Power { get; } = new(
        ("kW", kw => kw),
        ("W", watts => watts / 1000),
        ("dBk", Decibels.ToRatio),
        ("dBW", dbw => Decibels.ToRatio(dbw - 30)),
        ("dBm", dbm => Decibels.ToRatio(dbm - 60)));

    /// <summary>To dBd. "Times" is the power ratio over a half-wave dipole, as on Anatel's forms.</summary>
    public static Units Gain { get; } = new(("dBd", dbd => dbd), ("dBi", dbi => dbi - DipoleGainDbi), ("times", Decibels.FromRatio));

    public IEnumerable<string> Symbols => units.Select(unit => unit.Symbol);

    /// <summary>Reads a number and the unit after it.</summary>
    /// <param name="declared">The unit that the field or column names. It serves a bare number, and no other may contradict it.</param>
    public Parsed<double> Parse(string text, string? declared, char? decimalMark)
    {
        var end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        var typed = end == 0 ? "" : text[end..].Trim();
        var number = Numbers.Parse(end == 0 ? text : text[..end], decimalMark);
        if (number.Fault is not null)
        {
            return number;
        }

        var symbol = typed.Length == 0 ? declared : typed.ToLowerInvariant() is "x" or "×" or "vezes" ? "times" : typed;
        var unit = Array.Find(units, unit => unit.Symbol.Equals(symbol, StringComparison.OrdinalIgnoreCase));
        if (unit.Symbol is null)
        {
            return Fault.Of(text, $"has {(symbol is null ? "no" : "an unknown")} unit. After the number, write one of {string.Join(", ", Symbols)}.");
        }

        if (declared is not null && declared != unit.Symbol)
        {
            return Fault.Of(text, $"is in {unit.Symbol}, but {declared} is expected here. Convert it to {declared}.");
        }

        var value = unit.Convert(number.Value);
        return double.IsFinite(value) ? value : Fault.Of(text, $"is not a possible value in {unit.Symbol}. Check the number and its unit.");
    }
}
