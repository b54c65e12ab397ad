using ViabilityStudio.Regulation.Areas;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Coverage;
using ViabilityStudio.Regulation.Neighbours;
using ViabilityStudio.Regulation.Protection;
using ViabilityStudio.Regulation.Remedies;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Studies;

/// <summary>What one step found. A step fills one member.</summary>
internal sealed record StepResult
{
    public Neighbourhood? Neighbourhood { get; init; }

    public Cast<SiteSurvey>? Surveys { get; init; }

    public Classification? Classification { get; init; }

    public Cast<DrawnStation>? Stations { get; init; }

    public IReadOnlyList<PairOverlap>? Overlaps { get; init; }

    public IReadOnlyList<TestedPair>? Tested { get; init; }

    public IReadOnlyList<ErpCeiling>? Ceilings { get; init; }

    public UrbanCoverage? Coverage { get; init; }

    public AreaCheck? Area { get; init; }
}
