using ViabilityStudio.Formats.Antennas;
using ViabilityStudio.Regulation.Antennas;

namespace ViabilityStudio.Formats.Plans;

/// <summary>Gives one antenna for each pattern's text. A pattern's lists compare by reference, so this is what lets two rows be equal.</summary>
internal sealed class PlanAntennas
{
    private readonly Dictionary<string, Antenna?> known = [];

    /// <summary>Null when it cannot be read. A plan's pattern counts from true north.</summary>
    public Antenna? Read(string pattern) => known.TryGetValue(pattern, out var antenna)
        ? antenna
        : known[pattern] = AnatelPattern.Parse(pattern) is { Fault: null } parsed ? new Antenna { Pattern = parsed.Value } : null;
}
