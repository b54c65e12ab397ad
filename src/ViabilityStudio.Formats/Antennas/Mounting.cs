namespace ViabilityStudio.Formats.Antennas;

/// <summary>How SPLAT!'s files say that the antenna is mounted. Zero says nothing.</summary>
/// <param name="RotationDeg">Where the pattern's zero points, clockwise from true north.</param>
/// <param name="TiltDeg">Mechanical, positive downward.</param>
/// <param name="TiltAzimuthDeg">The direction of the tilt from true north, which need not be that of the pattern's zero.</param>
internal readonly record struct Mounting(double RotationDeg = 0, double TiltDeg = 0, double TiltAzimuthDeg = 0);
