namespace ViabilityStudio.Regulation.Antennas;

/// <summary>An antenna's two cuts as attenuation, −20·log(E/Emax): 0 dB at each cut's maximum, and never above <see cref="DeepestDb"/>.</summary>
/// <param name="HorizontalDb">Evenly spaced, clockwise from the antenna's own zero, 360° itself left out. One value is an omnidirectional cut.</param>
/// <param name="Vertical">In the plane of the antenna's zero, by rising angle; null when unknown.</param>
internal sealed record AntennaPattern(IReadOnlyList<double> HorizontalDb, IReadOnlyList<VerticalSample>? Vertical)
{
    /// <summary>A null in a file stands for this. No installed antenna does better.</summary>
    public const double DeepestDb = 40;

    /// <summary>The names of the files that it came from, without folders; null when it was typed, or is in a plan.</summary>
    public string? Source { get; init; }

    /// <summary>How its content was read where the format leaves room for doubt. The dossier says so.</summary>
    public IReadOnlyList<PatternReading> Readings { get; init; } = [];
}
