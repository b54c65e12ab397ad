using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Profiles;

namespace ViabilityStudio.Propagation.Paths;

/// <summary>One path from a transmitter, at the start of the profile, to a receiver at its end. Heights are above the ground.</summary>
internal sealed record RadioPath(Profile Profile, double FrequencyMhz, double TransmitterHeightM, double ReceiverHeightM)
{
    /// <summary>The field is the one exceeded for this share of the time, from 1 to 99. A model without variability ignores it.</summary>
    public double TimePercent { get; init; } = 50;

    /// <summary>The same for locations.</summary>
    public double LocationPercent { get; init; } = 50;

    /// <summary>Of the middle of the path.</summary>
    public double LatitudeDeg { get; init; }

    /// <summary>One for each sample of the profile; null for open land all the way.</summary>
    public Surface[]? Surfaces { get; init; }

    public RadioPath Reversed() => this with
    {
        Profile = Profile.Reversed(),
        TransmitterHeightM = ReceiverHeightM,
        ReceiverHeightM = TransmitterHeightM,
        Surfaces = Surfaces is null ? null : [.. Enumerable.Reverse(Surfaces)],
    };
}
