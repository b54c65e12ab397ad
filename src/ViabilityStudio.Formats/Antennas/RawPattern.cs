namespace ViabilityStudio.Formats.Antennas;

/// <summary>A file's cuts with its own values, and with its angles brought to one convention.</summary>
/// <param name="Horizontal">Clockwise from the antenna's zero; null when the file has no such cut.</param>
/// <param name="Vertical">Downward from the horizon ahead; null when the file has no such cut.</param>
/// <param name="Usual">The scale that the format prescribes, if any.</param>
internal sealed record RawPattern(PatternFormat Format, List<PatternPoint>? Horizontal, List<PatternPoint>? Vertical, PatternScale? Usual)
{
    /// <summary>Whether the file itself states <see cref="Usual"/>.</summary>
    public bool IsScaleStated { get; init; }

    public Mounting Mounting { get; init; }
}
