using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Workflow.Catalog.Store;

namespace ViabilityStudio.Workflow.Catalog;

/// <summary>What an import came to.</summary>
/// <param name="IsNew">False when the same bytes were stored already. That snapshot keeps its name and date.</param>
/// <param name="Newest">The snapshot that a study takes when it names no plan.</param>
internal sealed record ImportedPlan(Snapshot Snapshot, Plan Plan, bool IsNew, Snapshot Newest);
