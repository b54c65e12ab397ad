namespace ViabilityStudio.Regulation.Rules;

/// <summary>One reading of N002/91's graph of added loss against HNMT and distance.</summary>
internal sealed record HnmtCorrectionCell(double HnmtM, double DistanceKm, double LossDb);
