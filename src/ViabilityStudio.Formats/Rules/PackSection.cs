using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Rules;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Rules;

/// <summary>A group of a pack's keys. Every value read through it is checked for its unit, status and citation, and is put on the pack's list.</summary>
/// <param name="Cited">The whole pack's values, by their order in the file.</param>
internal sealed record PackSection(Fields Fields, SortedList<int, CitedValue> Cited)
{
    public Technology? Technology { get; init; }

    public ChannelRange? Channels { get; init; }

    public StationClass? Class { get; init; }

    public T Section<T>(string key, Func<PackSection, T> read) => Enter(Fields.Required(key), read);

    public T? OptionalSection<T>(string key, Func<PackSection, T> read)
        where T : class => Fields.Optional(key) is { } field ? Enter(field, read) : null;

    public T Enter<T>(Field field, Func<PackSection, T> read) => field.Map(fields => read(this with { Fields = fields }));

    public RuleValue<T> Value<T>(string key, ValueKind<T> kind) => Read(Fields.Required(key, "Add it with its value, status and citation."), kind);

    public RuleValue<T>? Optional<T>(string key, ValueKind<T> kind) => Fields.Optional(key) is { } field ? Read(field, kind) : null;

    /// <summary>Two keys that come together or not at all.</summary>
    public (RuleValue<T1>, RuleValue<T2>)? OptionalPair<T1, T2>(string firstKey, ValueKind<T1> firstKind, string secondKey, ValueKind<T2> secondKind) =>
        Fields.Optional(firstKey) is null && Fields.Optional(secondKey) is null ? null : (Value(firstKey, firstKind), Value(secondKey, secondKind));

    private static string Spelt(Node node) => node.Kind == NodeKind.List ? $"[{string.Join(", ", node.Children.Select(Spelt))}]" : node.Text.Trim();

    private static void CheckUnit(Fields entry, string? expected)
    {
        var unit = expected is null ? entry.Optional("unit") : entry.Required("unit", $"Add unit: {expected}.");
        var typed = unit?.Text().Replace('µ', 'u').Replace('μ', 'u') switch { "%" => "percent", "°" => "deg", var other => other };
        if (unit is not null && !string.Equals(typed, expected, StringComparison.OrdinalIgnoreCase))
        {
            throw unit.Error(expected is null
                ? "this value has no unit. Remove it."
                : $"{Fault.Quote(unit.Text())} is not the unit of this value. Give it in {expected}.");
        }
    }

    private RuleValue<T> Read<T>(Field field, ValueKind<T> kind)
    {
        if (field.Node.Kind != NodeKind.Map)
        {
            throw field.Error($"a value needs its source. Write {{ value: …, {(kind.Unit is null ? "" : $"unit: {kind.Unit}, ")}status: …, citation: … }}.");
        }

        return field.Map(entry =>
        {
            var given = entry.Required("value");
            CheckUnit(entry, kind.Unit);
            var value = kind.Read(given);
            var status = entry.Required("status", "Add confirmed, unconfirmed or adopted.").OneOf<RuleStatus>();
            var citation = entry.Required("citation", "Add the act and the clause that the value comes from.").Text();
            var spelt = Spelt(given.Node);
            var shown = value is int or double && !spelt.Contains('/') ? Convert.ToDouble(value, null) : (Scalar)spelt;
            var cited = new CitedValue(field.Path, shown, kind.Unit, citation, status, field.Node.Line)
            {
                Technology = Technology,
                Channels = Channels?.ToString(),
                Class = Class,
            };
            Cited.Add(field.Node.Order, cited);
            return new RuleValue<T>(value, cited);
        });
    }
}
