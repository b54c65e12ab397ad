using System.Collections.Concurrent;

namespace ViabilityStudio.Regulation.Rules;

/// <summary>A pack in use: it gives out values and keeps the list of those that were read. Safe on many threads.</summary>
internal sealed class Rulebook(RulePack pack)
{
    private readonly ConcurrentDictionary<CitedValue, bool> read = new(ReferenceEqualityComparer.Instance);

    public RulePack Pack { get; } = pack;

    public IEnumerable<CitedValue> ValuesRead => Pack.Values.Where(read.ContainsKey);

    public T Read<T>(RuleValue<T> value) => value.ReadInto(this);

    /// <summary>A value that is already on the list takes no lock.</summary>
    public void Record(CitedValue value) => read.GetOrAdd(value, true);
}
