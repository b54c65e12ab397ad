namespace ViabilityStudio.Regulation.Rules;

/// <param name="Model">A model id, such as <c>n002</c>.</param>
/// <param name="KFactor">The effective Earth radius over the true one.</param>
/// <param name="MostObstacles">Null when there is no limit.</param>
/// <param name="HnmtCorrection">Loss added by HNMT and distance. It is empty, or has a cell for every pair of its heights and distances.</param>
internal sealed record PointToPointRules(
    RuleValue<string> Model,
    RuleValue<double> ReceiverHeightM,
    RuleValue<double> KFactor,
    RuleValue<double> ProfileStepM,
    RuleValue<int>? MostObstacles,
    RuleValue<IReadOnlyList<HnmtCorrectionCell>>? HnmtCorrection);
