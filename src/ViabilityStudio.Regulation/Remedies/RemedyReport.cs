using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Remedies;

/// <param name="Asked">The study of the request as it is, whose reasons say what blocks it.</param>
/// <param name="AskedService">What the request would serve if it were allowed.</param>
/// <param name="Remedies">The one that serves most first. None is sought for a request that is viable.</param>
/// <param name="Fruitless">The kinds that were tried and gave nothing.</param>
internal sealed record RemedyReport(StudyResult Asked, Service AskedService, IReadOnlyList<Remedy> Remedies, IReadOnlyList<RemedyKind> Fruitless)
{
    /// <summary>Whether remedies are ranked by residents, and not by area.</summary>
    public bool ByResidents => AskedService.Residents is not null;
}
