using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Remedies;

/// <summary>A request that the search believes to pass.</summary>
internal sealed record Design(RemedyKind Kind, StudyRequest Request, PowerBound Bound)
{
    /// <summary>Set when its antenna is a sector pattern that the search chose.</summary>
    public double? BeamwidthDeg { get; init; }

    /// <summary>Where its ERP passes the rule's points but harms some place between them, the ERP that spares those too.</summary>
    public double? BetweenPointsErpKw { get; init; }
}
