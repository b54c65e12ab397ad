using ViabilityStudio.Regulation.Areas;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Coverage;
using ViabilityStudio.Regulation.Neighbours;
using ViabilityStudio.Regulation.Protection;
using ViabilityStudio.Regulation.Remedies;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Studies;

/// <summary>All that the steps so far have found. Lists of neighbours are in the order of <see cref="Neighbourhood"/>.</summary>
internal sealed class StudyState(IReadOnlyList<StepResult> steps)
{
    public Neighbourhood Neighbourhood => Found(step => step.Neighbourhood);

    public Cast<SiteSurvey> Surveys => Found(step => step.Surveys);

    public Classification Classification => Found(step => step.Classification);

    public Cast<DrawnStation> Stations => Found(step => step.Stations);

    public IReadOnlyList<PairOverlap> Overlaps => Found(step => step.Overlaps);

    /// <summary>Null when no point was needed.</summary>
    public IReadOnlyList<TestedPair>? Tested => IfTaken(step => step.Tested);

    public IReadOnlyList<ErpCeiling>? Ceilings => IfTaken(step => step.Ceilings);

    public UrbanCoverage? Coverage => IfTaken(step => step.Coverage);

    public AreaCheck? Area => IfTaken(step => step.Area);

    private T? IfTaken<T>(Func<StepResult, T?> part)
        where T : class => steps.Select(part).OfType<T>().FirstOrDefault();

    private T Found<T>(Func<StepResult, T?> part)
        where T : class => steps.Select(part).OfType<T>().First();
}
