using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Workflow.Predictions;

/// <param name="Id">The path's, as in its table.</param>
/// <param name="FieldDbuvm">For 1 kW ERP.</param>
internal sealed record PathPrediction(string Id, double FieldDbuvm, IReadOnlyList<PathAssumption> Assumptions);
