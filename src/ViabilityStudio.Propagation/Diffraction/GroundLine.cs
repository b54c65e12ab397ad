namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>A straight line that stands for the ground of a path, by its heights at the two ends (ITU-R P.1812, attachment 1, §5.6).</summary>
internal readonly record struct GroundLine(double StartM, double EndM)
{
    /// <summary>The least-squares line through a profile whose samples may be unevenly spaced.</summary>
    public static GroundLine Fit(ReadOnlySpan<double> distancesKm, ReadOnlySpan<double> groundM)
    {
        var (v1, v2) = (0.0, 0.0);
        for (var index = 1; index < groundM.Length; index++)
        {
            var (x0, x1, z0, z1) = (distancesKm[index - 1], distancesKm[index], groundM[index - 1], groundM[index]);
            v1 += (x1 - x0) * (z1 + z0);
            v2 += (x1 - x0) * ((z1 * ((2 * x1) + x0)) + (z0 * (x1 + (2 * x0))));
        }

        return FromMoments(v1, v2, distancesKm[^1]);
    }

    public static GroundLine FromMoments(double v1, double v2, double lengthKm) =>
        new(((2 * v1 * lengthKm) - v2) / (lengthKm * lengthKm), (v2 - (v1 * lengthKm)) / (lengthKm * lengthKm));

    /// <summary>The line for diffraction: lowered by the highest obstruction of the ray between the two antennas, and never above either base.</summary>
    /// <param name="ray">The antennas above sea level.</param>
    public GroundLine ForDiffraction(ReadOnlySpan<double> distancesKm, ReadOnlySpan<double> groundM, GroundLine ray)
    {
        var lengthKm = distancesKm[^1];
        var (highestM, fromStart, fromEnd) = (double.NegativeInfinity, double.NegativeInfinity, double.NegativeInfinity);
        for (var index = 1; index < groundM.Length - 1; index++)
        {
            var km = distancesKm[index];
            var aboveM = groundM[index] - (((ray.StartM * (lengthKm - km)) + (ray.EndM * km)) / lengthKm);
            (highestM, fromStart, fromEnd) = (Math.Max(highestM, aboveM), Math.Max(fromStart, aboveM / km), Math.Max(fromEnd, aboveM / (lengthKm - km)));
        }

        return Lowered(highestM, fromStart, fromEnd, groundM[0], groundM[^1]);
    }

    /// <param name="highestM">The ground's greatest height above the ray.</param>
    /// <param name="fromStart">Its greatest slope above the ray as seen from the start.</param>
    /// <param name="fromEnd">The same from the end.</param>
    public GroundLine Lowered(double highestM, double fromStart, double fromEnd, double startGroundM, double endGroundM)
    {
        var dropPerSlope = highestM > 0 ? highestM / (fromStart + fromEnd) : 0;
        return highestM > 0
            ? new GroundLine(Math.Min(StartM - (dropPerSlope * fromStart), startGroundM), Math.Min(EndM - (dropPerSlope * fromEnd), endGroundM))
            : new GroundLine(Math.Min(StartM, startGroundM), Math.Min(EndM, endGroundM));
    }
}
