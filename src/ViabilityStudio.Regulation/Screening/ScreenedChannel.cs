using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>One channel at one site, as a study of it would come out.</summary>
/// <param name="WorstMarginDb">Null when no test was needed.</param>
internal sealed record ScreenedChannel(int Channel, Verdict Verdict, double? WorstMarginDb)
{
    /// <summary>The weightiest reason for a verdict other than viable.</summary>
    public NoticeCode? Cause { get; init; }

    /// <summary>The station behind that reason.</summary>
    public Blocker? Blocker { get; init; }

    /// <summary>The largest class that passes, as primary or secondary, with every smaller one. Null when class C does not.</summary>
    public StationClass? HighestClass { get; init; }

    /// <summary>Where class C is not viable: an ERP, the same all round, that passes and is within 1 dB of one that does not. Null when 1 W does not pass.</summary>
    public double? HighestErpKw { get; init; }

    /// <summary>What the terrain lacks, when the verdict is inconclusive.</summary>
    public IReadOnlyList<string> MissingTiles { get; init; } = [];

    /// <summary>The longest radial of the protected contour. Null unless the channel is usable, as primary or secondary.</summary>
    public double? ProtectedKm { get; init; }

    /// <summary>Likewise for the contour that interferes with a digital station on the same channel.</summary>
    public double? InterferingKm { get; init; }

    /// <summary>How many skipped rows of the plan might be neighbours on this channel.</summary>
    public int DoubtfulRows { get; init; }
}
