namespace ViabilityStudio.Propagation.Paths;

/// <summary>Something that a model assumed on one path. Whoever shows the field words it.</summary>
/// <param name="Value">Its meaning is given with each kind.</param>
/// <param name="Range">The range that was left; null for the other kinds.</param>
internal sealed record PathAssumption(PathAssumptionKind Kind, double Value, ModelRange? Range = null);
