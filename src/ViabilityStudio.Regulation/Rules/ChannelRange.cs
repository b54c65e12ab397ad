namespace ViabilityStudio.Regulation.Rules;

/// <summary>Channels from the first to the last, both included.</summary>
internal readonly record struct ChannelRange(int First, int Last)
{
    public bool Holds(int channel) => channel >= First && channel <= Last;

    public override string ToString() => FormattableString.Invariant($"{First}-{Last}");
}
