using Wolverine.Persistence.Sagas;

namespace ViabilityStudio.Workflow.Engine.Sagas;

/// <summary>Asks for one step of a run.</summary>
internal sealed record RunStep([property: SagaIdentity] Guid RunId, string Step);
