namespace ViabilityStudio.Workflow.Engine.Sagas;

/// <summary>Where a run stands. The numbers are stored.</summary>
internal enum RunStatus
{
    Running = 0,
    Failed = 1,
    Completed = 2,
}
