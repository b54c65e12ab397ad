using ViabilityStudio.Regulation.Areas;
using ViabilityStudio.Regulation.Coverage;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Remedies;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Results;

/// <summary>A finished study with all its working. This is <c>study.json</c>: member names are a contract.</summary>
internal sealed record StudyResult
{
    public const int CurrentFormatVersion = 1;

    public required int FormatVersion { get; init; }

    public required string Name { get; init; }

    public required Verdict Verdict { get; init; }

    /// <summary>Why, the weightiest first.</summary>
    public required IReadOnlyList<Notice> Reasons { get; init; }

    /// <summary>The least margin of all points that count, or null when no point was needed.</summary>
    public double? WorstMarginDb { get; init; }

    public required StationResult Station { get; init; }

    public Transmitter? Transmitter { get; init; }

    public required Classification Classification { get; init; }

    /// <summary>The request's complementary and reserve stations.</summary>
    public IReadOnlyList<StationResult> Members { get; init; } = [];

    public double? GuardIntervalUs { get; init; }

    /// <summary>Set when the request replaces a station of the plan.</summary>
    public Alteration? Alteration { get; init; }

    /// <summary>What the pack asks besides protection. A failed one is among the reasons too.</summary>
    public IReadOnlyList<Check> Checks { get; init; } = [];

    /// <summary>The worst first: interfered, inconclusive, protected, clear; then by margin and distance.</summary>
    public required IReadOnlyList<NeighbourResult> Neighbours { get; init; }

    /// <summary>When the request harms a neighbour: the radials on which its main station would have to radiate less.</summary>
    public IReadOnlyList<ErpCeiling> Ceilings { get; init; } = [];

    /// <summary>Set when the pack's coverage check could be made.</summary>
    public UrbanCoverage? Coverage { get; init; }

    /// <summary>Null when the area check was skipped.</summary>
    public AreaCheck? Area { get; init; }

    public required IReadOnlyList<Notice> Assumptions { get; init; }

    public required IReadOnlyList<Notice> Warnings { get; init; }

    public required RulesUsed Rules { get; init; }

    public required StudySources Sources { get; init; }

    public Engineer? Engineer { get; init; }
}
