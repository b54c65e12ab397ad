using System.Numerics;
using System.Runtime.CompilerServices;
using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.Diffraction.Sweeps;

namespace ViabilityStudio.Propagation.N002;

/// <summary>The losses over the planes of <see cref="PlaneBuilder"/>, for the receiver that a radial holds.</summary>
internal static class RadialPlanes
{
    /// <summary>For a ray that clears the ground, though by less than 0.6 of the Fresnel radius.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double UnderClearRayDb(CurvedRadial radial)
    {
        var ray = radial.RayToReceiver(0);
        var (last, firstPlace, lastPlace) = (ray.Steps, 0, 0);

        // The ray's start has no H/R, so any place is tighter than 0.
        var (tightest, second) = (0, 0);
        for (var next = 1; NextObstruction(ray, ref next) is > 0 and var place;)
        {
            (firstPlace, lastPlace) = (firstPlace > 0 ? firstPlace : place, place);
            (tightest, second) = IsTighter(ray, place, tightest) ? (place, tightest) : (tightest, IsTighter(ray, place, second) ? place : second);
        }

        var lossDb = PlaneBuilder.IsNearAnEnd(last, tightest) ? ThroughBasesDb(radial, firstPlace, lastPlace) : second > 0 ? TouchingTwoDb(radial, ray, tightest, second) : null;
        var halfM = -ray.AboveM(tightest) * last / 2.0;
        return lossDb ?? PlaneDb(radial, halfM / (last - tightest), halfM / tightest);
    }

    /// <summary>Null when neither the first obstruction nor the last is near an antenna.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double? ThroughBasesDb(CurvedRadial radial, int firstPlace, int lastPlace)
    {
        var (stepKm, lengthKm) = (radial.Setup.StepKm, radial.Last * radial.Setup.StepKm);
        var nearTransmitter = firstPlace * stepKm / lengthKm < PlaneBuilder.NearEndShare;
        var nearReceiver = lastPlace * stepKm / lengthKm > 1 - PlaneBuilder.NearEndShare;
        var baseAboveM = nearTransmitter == nearReceiver ? 0 : radial.RiseM - radial.LeastSquaresRiseM();
        return nearTransmitter || nearReceiver
            ? PlaneDb(radial, radial.TransmitterM + (nearReceiver ? Math.Max(0, -baseAboveM) : 0), radial.ReceiverHeightM + (nearTransmitter ? Math.Max(0, baseAboveM) : 0))
            : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsTighter(in RadialRay ray, int place, int than) => !(ray.Obstruction(place) <= ray.Obstruction(than));

    /// <summary>The tightest place of the next unbroken stretch within 0.6 R of the ray, or 0. It moves on past that stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int NextObstruction(RadialRay ray, ref int next)
    {
        for (; next < ray.Steps; next += RadialRay.TopsAtOnce)
        {
            if (ray.Tops(next, ray.Steps, -(float)CurvedPath.FreeClearance) is not 0 and var tops)
            {
                var tightest = next += BitOperations.TrailingZeroCount(tops);
                while (ray.Obstruction(++next) > -CurvedPath.FreeClearance)
                {
                    tightest = IsTighter(ray, next, tightest) ? next : tightest;
                }

                return tightest;
            }
        }

        return 0;
    }

    private static double? TouchingTwoDb(CurvedRadial radial, RadialRay ray, int first, int second)
    {
        var clearance = new SubPath(first, second, -ray.AboveM(first), -ray.AboveM(second));
        var (transmitterM, receiverM) = (clearance.HeightM(0), clearance.HeightM(ray.Steps));
        return transmitterM > 0 && receiverM > 0 && PlaneDb(radial, transmitterM, receiverM) is <= SmoothGround.LeastGrazingDb and var lossDb ? lossDb : null;
    }

    private static double PlaneDb(CurvedRadial radial, double transmitterM, double receiverM) =>
        SmoothGround.PlaneEarthDb(radial.Last * radial.Setup.StepKm, radial.Setup.FrequencyMhz, transmitterM, receiverM);
}
