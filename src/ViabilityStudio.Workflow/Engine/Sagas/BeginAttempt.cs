using Wolverine.Persistence.Sagas;

namespace ViabilityStudio.Workflow.Engine.Sagas;

/// <summary>Starts a run, or takes it up again at its next step.</summary>
/// <param name="Attempt">Counts from 1, and tells a new attempt from a redelivered one.</param>
internal sealed record BeginAttempt([property: SagaIdentity] Guid RunId, int Attempt);
