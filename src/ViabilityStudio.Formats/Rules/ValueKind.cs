using ViabilityStudio.Formats.Documents;

namespace ViabilityStudio.Formats.Rules;

/// <summary>How a key's value is read, and the unit that the pack must state for it (null for words and pure numbers).</summary>
internal sealed record ValueKind<T>(string? Unit, Func<Field, T> Read);
