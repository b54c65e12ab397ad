using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Plans;

/// <summary>A channel plan. Every data row of its files is in one of the two lists.</summary>
internal sealed record Plan(IReadOnlyList<Station> Stations, IReadOnlyList<SkippedRow> Skipped)
{
    /// <summary>The latest day on which its publisher says that one of its files was made.</summary>
    public DateOnly? GeneratedOn { get; init; }
}
