using ViabilityStudio.Workflow.Engine;

namespace ViabilityStudio.Workflow.Tests.Engine;

/// <summary>Runs "load", "contours" and "verdict", and notes each step that it is asked for.</summary>
internal sealed class FakeRunner : IStepRunner
{
    public static readonly string[] AllSteps = ["load", "contours", "verdict"];

    public List<string> Ran { get; } = [];

    /// <summary>Called at the start of "contours", when exactly one step is finished.</summary>
    public Action<CancellationToken>? DuringContours { get; init; }

    public Func<string, IReadOnlyDictionary<string, string>, StepOutcome> Outcome { get; init; } = InOrder;

    public Func<IReadOnlyDictionary<string, string>, bool> Resumes { get; init; } = _ => true;

    public string FirstStep => AllSteps[0];

    public static StepOutcome InOrder(string step, IReadOnlyDictionary<string, string> earlier) =>
        new($"\"result of {step}\"", AllSteps.ElementAtOrDefault(Array.IndexOf(AllSteps, step) + 1));

    public StepOutcome Run(string step, IReadOnlyDictionary<string, string> earlier, CancellationToken cancellation)
    {
        Ran.Add(step);
        if (step == "contours")
        {
            DuringContours?.Invoke(cancellation);
        }

        return Outcome(step, earlier);
    }

    public bool CanResume(IReadOnlyDictionary<string, string> earlier) => Resumes(earlier);
}
