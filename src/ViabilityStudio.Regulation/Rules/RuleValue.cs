namespace ViabilityStudio.Regulation.Rules;

/// <summary>A typed value of a pack. Only a <see cref="Rulebook"/> gives it out, so every use is on record.</summary>
internal sealed class RuleValue<T>(T value, CitedValue cited)
{
    public CitedValue Cited { get; } = cited;

    public T ReadInto(Rulebook rulebook)
    {
        rulebook.Record(Cited);
        return value;
    }
}
