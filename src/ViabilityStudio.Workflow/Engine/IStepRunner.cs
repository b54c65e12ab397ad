namespace ViabilityStudio.Workflow.Engine;

/// <summary>The work of a run: named steps, each of which chooses the one that follows it.</summary>
internal interface IStepRunner
{
    string FirstStep { get; }

    /// <summary>Runs one step. An interrupted step runs again, so whatever it writes must be safe to write twice.</summary>
    /// <param name="earlier">The JSON results of the finished steps by name, in the order in which they ran.</param>
    StepOutcome Run(string step, IReadOnlyDictionary<string, string> earlier, CancellationToken cancellation);

    /// <summary>Whether the stored results, of which there is at least one, still hold. If not, the run starts afresh.</summary>
    bool CanResume(IReadOnlyDictionary<string, string> earlier);
}
