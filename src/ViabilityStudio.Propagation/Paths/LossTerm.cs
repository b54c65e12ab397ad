namespace ViabilityStudio.Propagation.Paths;

/// <summary>One term of the added loss. A gain is negative.</summary>
internal sealed record LossTerm(LossTermKind Kind, double LossDb);
