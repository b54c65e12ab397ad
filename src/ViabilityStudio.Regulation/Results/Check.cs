using ViabilityStudio.Regulation.Notices;

namespace ViabilityStudio.Regulation.Results;

/// <summary>One requirement of a pack besides protection, and the figures behind its outcome.</summary>
internal sealed record Check(CheckKind Kind, CheckOutcome Outcome, Notice Detail)
{
    public static Check Of(CheckKind kind, bool passes, Notice detail) => new(kind, passes ? CheckOutcome.Passed : CheckOutcome.Failed, detail);
}
