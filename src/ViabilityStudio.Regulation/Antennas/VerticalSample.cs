namespace ViabilityStudio.Regulation.Antennas;

/// <param name="DownDeg">Below the horizontal, from −90 to 90.</param>
internal readonly record struct VerticalSample(double DownDeg, double AttenuationDb);
