using ViabilityStudio.Regulation.Rules;

namespace ViabilityStudio.Regulation.Results;

/// <summary>The pack of a study, and those of its values that the study read.</summary>
internal sealed record RulesUsed(string Id, Translated Title, IReadOnlyList<Translated> Notes, IReadOnlyList<CitedValue> Values);
