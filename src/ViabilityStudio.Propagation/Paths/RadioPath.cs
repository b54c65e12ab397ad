using ViabilityStudio.Geo.Profiles;

namespace ViabilityStudio.Propagation.Paths;

/// <summary>One path from a transmitter, at the start of the profile, to a receiver at its end. Heights are above the ground.</summary>
internal sealed record RadioPath(Profile Profile, double FrequencyMhz, double TransmitterHeightM, double ReceiverHeightM)
{
    public RadioPath Reversed() => new(Profile.Reversed(), FrequencyMhz, ReceiverHeightM, TransmitterHeightM);
}
