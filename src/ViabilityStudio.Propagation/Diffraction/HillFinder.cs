using System.Runtime.CompilerServices;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>
/// Finds the hill of greatest loss under one ray. Too much loss makes an interferer look harmless, so a top counts as a
/// hill of its own only when a valley one Fresnel radius deep parts it from every higher top and from the hills that the
/// ray rests on. The Earth's bulge has no such valley, and is therefore counted once.
/// </summary>
internal sealed class HillFinder(CurvedPath path)
{
    private double[] aboveRayM = [];
    private double[] obstruction = [];
    private (double[] AboveM, double[] Obstructions)? scratch;

    /// <param name="near">The hill that the ray starts on; null for the transmitting antenna.</param>
    /// <param name="far">The hill that it ends on; null for the receiving antenna.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Hill? Worst(Hill? near, Hill? far)
    {
        var ray = path.RayBetween(near?.Top ?? 0, far?.Top ?? path.Last);
        if (near is null && far is null)
        {
            (aboveRayM, obstruction) = (path.DirectAboveM, path.DirectObstructions);
        }
        else
        {
            (aboveRayM, obstruction) = scratch ??= (new double[path.Last + 1], new double[path.Last + 1]);
            path.Scan(ray, aboveRayM, obstruction);
        }

        Hill? worst = null;
        for (var top = (near?.FarFoot ?? 0) + 1; top < (far?.NearFoot ?? path.Last); top++)
        {
            var isTop = obstruction[top] > -CurvedPath.FreeClearance && obstruction[top] > obstruction[top - 1] && obstruction[top] >= obstruction[top + 1];
            if (isTop && Measure(ray, top) is { } hill && hill.Obstacle.LossDb > (worst?.Obstacle.LossDb ?? 0)
                && (near is null || ValleyBetween(near.Top, top, hill.Obstacle.FresnelRadiusM))
                && (far is null || ValleyBetween(top, far.Top, hill.Obstacle.FresnelRadiusM)))
            {
                worst = hill;
            }
        }

        return worst;
    }

    private Hill? Measure(SubPath ray, int top)
    {
        var fresnelM = path.FresnelRadiusM(ray, top);
        if (Descend(top, ray.From, fresnelM) is not { } nearSide || Descend(top, ray.To, fresnelM) is not { } farSide)
        {
            return null;
        }

        // r = x²/2y at y = R. No hill is flatter than the Earth.
        var halfWidthM = (nearSide.WidthSteps + farSide.WidthSteps) / 2 * path.StepKm * 1000;
        var radiusM = Math.Min(halfWidthM * halfWidthM / (2 * fresnelM), path.KFactor * PathGeometry.EarthRadiusKm * 1000);
        var alpha = RoundedObstacle.Alpha(radiusM, fresnelM, path.Path.FrequencyMhz);
        var usedAlpha = Math.Min(alpha, RoundedObstacle.GreatestAlpha);
        var obstacle = new Obstacle(
            top * path.StepKm,
            ray.From * path.StepKm,
            ray.To == path.Last ? path.Path.Profile.LengthKm : ray.To * path.StepKm,
            aboveRayM[top],
            fresnelM,
            radiusM,
            usedAlpha,
            alpha > usedAlpha,
            RoundedObstacle.LossDb(obstruction[top], usedAlpha));
        return new Hill(top, nearSide.Foot, farSide.Foot, obstacle);
    }

    /// <summary>
    /// Walks from a top towards an end of the ray until the ground is <paramref name="depthM"/> lower. Meeting a greater
    /// obstruction first makes the top a mere shoulder, and gives null. A side that never gets so low is continued as the
    /// parabola through its lowest place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Foot, double WidthSteps)? Descend(int top, int end, double depthM)
    {
        var step = Math.Sign(end - top);
        var (lowest, lowestDropM) = (end, 0.0);
        for (var index = top + step; index != end + step; index += step)
        {
            var dropM = aboveRayM[top] - aboveRayM[index];
            if (dropM >= depthM)
            {
                return (index, Math.Abs(index - top) - ((dropM - depthM) / (aboveRayM[index - step] - aboveRayM[index])));
            }

            if (obstruction[index] > obstruction[top])
            {
                return null;
            }

            if (dropM > lowestDropM)
            {
                (lowest, lowestDropM) = (index, dropM);
            }
        }

        return (end, Math.Abs(lowest - top) * Math.Sqrt(depthM / lowestDropM));
    }

    private bool ValleyBetween(int firstTop, int secondTop, double depthM)
    {
        var chord = path.RayBetween(firstTop, secondTop);
        for (var index = firstTop + 1; index < secondTop; index++)
        {
            if (path.AboveRayM(chord, index) <= -depthM)
            {
                return true;
            }
        }

        return false;
    }
}
