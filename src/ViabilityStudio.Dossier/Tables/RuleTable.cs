using System.Globalization;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Regulation.Rules;

namespace ViabilityStudio.Dossier.Tables;

/// <summary>The values of the rule pack that the study read.</summary>
internal static class RuleTable
{
    public static Table Of(IEnumerable<CitedValue> values, Phrasebook words) => new TableBuilder<CitedValue>("rules", words)
        .Show("parameter", null, value => words.Text("rule." + value.Key) + Scope(value, words))
        .Show("value", null, value => Value(value, words))
        .Show("unit", null, value => words.Has("unit." + value.Unit) ? words.Text("unit." + value.Unit) : value.Unit)
        .Show("citation", null, value => value.Citation)
        .Show("status", null, value => Cell.Flagged(words.Term(value.Status), value.Status == RuleStatus.Unconfirmed))
        .Detail("ruleKey", null, value => value.Key)
        .Detail("row", null, value => Cell.Of(value.Line, 0))
        .Build(values);

    private static string Scope(CitedValue value, Phrasebook words)
    {
        string?[] parts =
        [
            value.Class is { } stationClass ? words.Text("scope.class", ("class", words.Term(stationClass))) : null,
            value.Technology is { } technology ? words.Term(technology).ToLowerInvariant() : null,
            value.Channels is { } channels ? words.Text("scope.channels", ("channels", channels.Replace('-', '–'))) : null,
        ];
        return parts.Any(part => part is not null) ? $" ({string.Join(", ", parts.OfType<string>())})" : "";
    }

    private static Cell Value(CitedValue value, Phrasebook words) => value.Value.Text switch
    {
        null => Cell.Given(value.Value.Number),
        "true" or "false" => words.YesNo(value.Value.Text == "true"),
        "[]" or "" => words.Text("value.empty"),
        var text => NumberList(text, words) ?? text,
    };

    /// <summary>A list such as <c>[80, 74.5]</c> in the language's own numerals, or null for any other text.</summary>
    private static string? NumberList(string text, Phrasebook words)
    {
        List<string> numbers = [];
        foreach (var part in text.Trim('[', ']').Split(','))
        {
            if (!double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            {
                return null;
            }

            numbers.Add(Cell.Given(number).Printed(words.Numerals));
        }

        return string.Join("; ", numbers);
    }
}
