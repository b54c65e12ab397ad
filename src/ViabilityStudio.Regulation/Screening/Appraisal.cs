using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>A study's verdict and worst margin, without its working.</summary>
/// <param name="Blocker">The neighbour that decides a verdict other than viable.</param>
/// <param name="Cause">The weightiest reason for such a verdict.</param>
internal sealed record Appraisal(Verdict Verdict, double? WorstMarginDb, NeighbourResult? Blocker, NoticeCode? Cause)
{
    /// <summary>What the terrain lacks, when the verdict is inconclusive.</summary>
    public IReadOnlyList<string> MissingTiles { get; init; } = [];

    /// <summary>Whether it could go on air, if only as a secondary station.</summary>
    public bool Passes => Verdict is Verdict.Viable or Verdict.ViableSecondaryOnly;
}
