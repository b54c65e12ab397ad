namespace ViabilityStudio.Geo.Coordinates;

/// <summary>Arithmetic on directions, in degrees clockwise from true north.</summary>
internal static class Azimuth
{
    /// <summary>The same direction, from 0 up to but not including 360.</summary>
    public static double Normalise(double azimuthDeg)
    {
        var wrapped = azimuthDeg - (360 * Math.Floor(azimuthDeg / 360));
        return wrapped is >= 360 or <= 0 ? 0 : wrapped;
    }

    /// <summary>The shorter turn from one direction to another: positive clockwise, from −180 up to 180.</summary>
    public static double TurnDeg(double fromDeg, double toDeg) => Normalise(toDeg - fromDeg + 180) - 180;

    /// <summary>Evenly spaced directions that start at north.</summary>
    public static double[] Evenly(int count) => [.. Enumerable.Range(0, count).Select(index => index * 360.0 / count)];

    /// <summary>Reads between values that are evenly spaced from north, in a straight line.</summary>
    public static double Interpolate(IReadOnlyList<double> values, double azimuthDeg)
    {
        var position = Normalise(azimuthDeg) * values.Count / 360;
        var index = (int)position;
        return double.Lerp(values[index % values.Count], values[(index + 1) % values.Count], position - index);
    }
}
