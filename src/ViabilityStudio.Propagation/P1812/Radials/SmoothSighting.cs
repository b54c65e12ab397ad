using System.Runtime.CompilerServices;
using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.P1812.Radials;

/// <summary>
/// The <see cref="Sighting"/> over a smooth sphere, without a scan. Each greatest value has a closed form on the continuous sphere
/// and falls away on both sides of it, so the two samples around that place give what a scan of them all would.
/// </summary>
internal static class SmoothSighting
{
    /// <param name="antennas">Above the sphere.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Sighting Of(int steps, double stepKm, GroundLine antennas, double radiusKm)
    {
        if (steps == 1)
        {
            return Sighting.Open;
        }

        var (fallM, lengthKm) = (500 * stepKm * stepKm / radiusKm, steps * stepKm);
        var forward = Excess(steps, fallM, antennas.StartM, antennas.EndM);
        if (forward > 0)
        {
            return Sighting.Blocked(0, 0, forward / stepKm, Excess(steps, fallM, antennas.EndM, antennas.StartM) / stepKm, lengthKm);
        }

        // The tightest place is where the sphere reflects the ray.
        var (beforeKm, afterKm) = Around(steps * SphericalEarth.ReflectionShare(lengthKm, antennas.StartM, antennas.EndM, radiusKm), steps);
        (beforeKm, afterKm) = (beforeKm * stepKm, afterKm * stepKm);
        return Sighting.InSight(0, double.MaxNative(
            Sighting.NuRootMAt(Sighting.AboveRayM(0, beforeKm, lengthKm, antennas, radiusKm), beforeKm, lengthKm),
            Sighting.NuRootMAt(Sighting.AboveRayM(0, afterKm, lengthKm, antennas, radiusKm), afterKm, lengthKm)));
    }

    /// <summary>How much steeper than the ray one antenna's horizon is, in m per step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Excess(int steps, double fallM, double ownM, double otherM)
    {
        var (before, after) = Around(Math.Sqrt(ownM / fallM), steps);
        return (fallM * steps) - double.MinNative((fallM * before) + (ownM / before), (fallM * after) + (ownM / after)) - ((otherM - ownM) / steps);
    }

    /// <summary>The two samples nearest to a place, among those between the antennas.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Before, double After) Around(double step, int steps)
    {
        var before = double.ClampNative(Math.Floor(step), 1, steps - 1);
        return (before, double.MinNative(before + 1, steps - 1));
    }
}
