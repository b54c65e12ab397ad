using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Neighbours;
using ViabilityStudio.Regulation.Protection;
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
    public IReadOnlyList<TestedPair>? Tested => steps.Select(step => step.Tested).FirstOrDefault(tested => tested is not null);

    private T Found<T>(Func<StepResult, T?> part)
        where T : class => steps.Select(part).OfType<T>().First();
}
