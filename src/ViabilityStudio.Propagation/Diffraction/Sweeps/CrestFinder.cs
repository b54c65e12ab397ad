using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>The rules of <see cref="HillFinder"/>, under a ray of a radial.</summary>
internal sealed class CrestFinder(CurvedRadial radial)
{
    private readonly float halfStepM = (float)(500 * radial.Setup.StepKm);
    private readonly float earthRadiusM = (float)(1000 * radial.EarthRadiusKm);
    private readonly float unitAlpha = (float)RoundedObstacle.Alpha(1, 1, radial.Setup.FrequencyMhz);

    /// <summary>The hills that the last call of <see cref="Find"/> found, in order.</summary>
    public Crest[] Found { get; } = new Crest[radial.Setup.MostSamples];

    /// <summary>Finds the hills whose tops lie between two samples, and gives their number. An unsettled one counts as the roundest.</summary>
    /// <param name="toBeatDb">A hill that cannot have so much loss may be left out.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(RadialRay ray, int after, int before, RayEnd end, float toBeatDb = 0)
    {
        var (count, walkedTo, walkedFootM, walkedObstruction) = (0, 0, 0f, 0f);
        var least = QuickLoss.LeastObstruction(toBeatDb);
        for (var first = after + 1 - ray.From; first < before - ray.From; first += RadialRay.TopsAtOnce)
        {
            for (var tops = ray.Tops(first, before - ray.From, least); tops != 0; tops &= tops - 1)
            {
                var top = first + BitOperations.TrailingZeroCount(tops);
                var (aboveM, perFresnel) = (ray.AboveM(top), ray.PerFresnel(top));
                var (obstruction, footM) = (aboveM * perFresnel, aboveM - (1 / perFresnel));

                // An earlier top's walk passed over this one and found no ground as low as its foot: it is a shoulder of that top.
                if ((top < walkedTo) & (footM <= walkedFootM) & (obstruction < walkedObstruction))
                {
                    continue;
                }

                (walkedTo, walkedFootM, walkedObstruction) = (ray.Walk(top, 1, footM, obstruction), footM, obstruction);
                var isUnsettled = end == RayEnd.Unsettled && ray.From + walkedTo >= before;
                if ((isUnsettled || IsFoot(ray, walkedTo, footM)) && ray.Walk(top, -1, footM, obstruction) is var nearFoot && IsFoot(ray, nearFoot, footM))
                {
                    Found[count] = isUnsettled ? new Crest { Top = ray.From + top, Alpha = float.PositiveInfinity } : Measure(ray, top, nearFoot, walkedTo, end);
                    count += Found[count].Exists ? 1 : 0;
                }
            }
        }

        return count;
    }

    /// <summary>Of so many hills found, the one of greatest loss; none when no hill has a loss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Crest Worst(int count)
    {
        var worst = default(Crest);
        foreach (ref var hill in Found.AsSpan(0, count))
        {
            if (hill.LossDb > worst.LossDb)
            {
                worst = hill;
            }
        }

        return worst;
    }

    /// <summary>The hill that a sample lies on, under a ray to the receiver: climbs from there for as long as it is on a shoulder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Crest Climb(RadialRay ray, int sample)
    {
        for (var top = sample - ray.From; ;)
        {
            for (var direction = ray.Obstruction(top + 1) > ray.Obstruction(top) ? 1 : -1; ray.Obstruction(top + direction) > ray.Obstruction(top);)
            {
                top += direction;
            }

            var (aboveM, perFresnel) = (ray.AboveM(top), ray.PerFresnel(top));
            var (obstruction, footM) = (aboveM * perFresnel, aboveM - (1 / perFresnel));
            var (nearFoot, farFoot) = (ray.Walk(top, -1, footM, obstruction), ray.Walk(top, 1, footM, obstruction));
            var higher = !IsFoot(ray, farFoot, footM) ? farFoot : !IsFoot(ray, nearFoot, footM) ? nearFoot : top;
            if (!(ray.Obstruction(higher) > obstruction))
            {
                return Measure(ray, top, nearFoot, farFoot, RayEnd.Receiver);
            }

            top = higher;
        }
    }

    /// <summary>Whether a walk stopped at the foot or at an end of the ray, and not at a greater obstruction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFoot(in RadialRay ray, int place, float footM) => (ray.AboveM(place) <= footM) | (place == 0) | (place == ray.Steps);

    /// <summary>From a top to where its side is a Fresnel radius lower. A side that never gets so low is continued as a parabola.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float WidthSteps(in RadialRay ray, int top, int direction, int foot, float topM, float fresnelM)
    {
        if (ray.AboveM(foot) is var lowM && lowM <= topM - fresnelM)
        {
            return (direction * (foot - top)) - ((topM - fresnelM - lowM) / (ray.AboveM(foot - direction) - lowM));
        }

        var lowest = ray.Lowest(top, direction);
        return direction * (lowest - top) * MathF.Sqrt(fresnelM / float.MaxNative(topM - ray.AboveM(lowest), 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Crest Measure(in RadialRay ray, int top, int nearFoot, int farFoot, RayEnd end)
    {
        var (topM, perFresnel) = (ray.AboveM(top), ray.PerFresnel(top));
        var fresnelM = 1 / perFresnel;
        if ((ray.From > 0 && !ray.ValleyBetween(0, top, fresnelM)) || (end == RayEnd.Hill && !ray.ValleyBetween(top, ray.Steps, fresnelM)))
        {
            return default;
        }

        var halfWidthM = (WidthSteps(ray, top, -1, nearFoot, topM, fresnelM) + WidthSteps(ray, top, 1, farFoot, topM, fresnelM)) * halfStepM;
        var radiusM = float.MinNative(halfWidthM * halfWidthM * (0.5f * perFresnel), earthRadiusM);
        var alpha = unitAlpha * perFresnel * QuickLoss.CubeRoot(radiusM);
        var lossDb = QuickLoss.RoundedDb(Vector256.Create(topM * perFresnel), Vector256.Create(alpha)).ToScalar();
        return new Crest(ray.From + top, ray.From + nearFoot, ray.From + farFoot, lossDb, radiusM, alpha);
    }
}
