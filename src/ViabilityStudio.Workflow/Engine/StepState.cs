namespace ViabilityStudio.Workflow.Engine;

internal enum StepState
{
    /// <summary>An earlier call finished the step, and its stored result is used.</summary>
    Restored,

    Started,

    /// <summary>The result is committed, so a kill from here on does not repeat the step.</summary>
    Finished,

    /// <summary>The step threw, and its error is committed.</summary>
    Failed,

    /// <summary>The step threw in an earlier call and is about to be tried again.</summary>
    FailedBefore,
}
