namespace ViabilityStudio.Formats.Antennas;

/// <summary>One value of a cut, on whatever scale its file uses.</summary>
internal readonly record struct PatternPoint(double AngleDeg, double Value)
{
    /// <summary>For formats that count elevation upward.</summary>
    public PatternPoint Mirrored => this with { AngleDeg = 0 - AngleDeg };
}
