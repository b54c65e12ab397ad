using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>
/// The hills between one start of rays and a group of neighbouring receivers, other than those near the receivers. They are
/// found once, under the group's lowest ray. Each receiver ranks them by its own ray and measures only the likely winners,
/// so its cost hardly grows with distance. On real terrain about one receiver in a hundred gets other hills than the exact path.
/// </summary>
internal sealed class FarHills(CurvedRadial radial, CrestFinder finder)
{
    private const int GroupSamples = 16;

    /// <summary>The ground so many samples before a group is searched for each receiver, as its Fresnel radius changes quickly.</summary>
    private const int NearSamples = 32;

    /// <summary>A hill is measured when its estimated loss comes this near to the greatest so far.</summary>
    private const float DoubtDb = 2;

    private readonly int[] tops = new int[radial.Setup.MostSamples];

    /// <summary>α·R, which changes little from one receiver to the next.</summary>
    private readonly float[] roundnessesM = new float[radial.Setup.MostSamples];
    private readonly float[] alphas = new float[radial.Setup.MostSamples + Lanes.Count];
    private readonly float[] obstructions = new float[radial.Setup.MostSamples + Lanes.Count];
    private readonly float[] estimatesDb = new float[radial.Setup.MostSamples + Lanes.Count];
    private int count;
    private int from;
    private int group;

    public ReadOnlySpan<int> Tops => tops.AsSpan(0, count);

    /// <summary>The last sample that counts as far from a receiver.</summary>
    public static int LastFar(int receiver) => (receiver & -GroupSamples) - NearSamples;

    public void Forget() => group = -1;

    /// <summary>The one of greatest loss under the ray to a receiver.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Crest Worst(RadialRay ray, Gap gap)
    {
        if (from != gap.From || group != (gap.To & -GroupSamples))
        {
            (from, group) = (gap.From, gap.To & -GroupSamples);
            Survey();
        }

        for (var index = 0; index < count; index++)
        {
            var perFresnel = ray.PerFresnel(tops[index] - from);
            (obstructions[index], alphas[index]) = (ray.AboveM(tops[index] - from) * perFresnel, roundnessesM[index] * perFresnel);
        }

        for (var index = 0; index < count; index += Lanes.Count)
        {
            QuickLoss.RoundedDb(Lanes.Load(ref obstructions[0], index), Lanes.Load(ref alphas[0], index)).StoreUnsafe(ref estimatesDb[index]);
        }

        var worst = default(Crest);
        while (Likeliest(worst.LossDb - DoubtDb) is >= 0 and var likeliest)
        {
            estimatesDb[likeliest] = float.NegativeInfinity;
            if (finder.Climb(ray, tops[likeliest]) is var hill && hill.LossDb > worst.LossDb && gap.Holds(hill.Top))
            {
                worst = hill;
            }
        }

        // On level ground the one broad top slides with the receiver, and may have been near the group under its lowest ray.
        var border = LastFar(group);
        return !worst.Exists && ray.Obstruction(border - from) > -CurvedPath.FreeClearance && finder.Climb(ray, border) is { LossDb: > 0 } broad && gap.Holds(broad.Top) ? broad : worst;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Likeliest(float leastDb)
    {
        var likeliest = -1;
        for (var index = 0; index < count; index++)
        {
            if (estimatesDb[index] > leastDb)
            {
                (likeliest, leastDb) = (index, estimatesDb[index]);
            }
        }

        return likeliest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Survey()
    {
        var slope = float.PositiveInfinity;
        for (var receiver = group; receiver < Math.Min(radial.Samples, group + GroupSamples); receiver++)
        {
            slope = float.MinNative(slope, radial.SharedSlope(from, receiver, radial.ReceiverHeightM));
        }

        var ray = radial.SharedRay(from, Math.Min(radial.Samples - 1, group + (GroupSamples / 2)), slope);
        count = finder.Find(ray, from, LastFar(group) + 1, RayEnd.Unsettled);
        for (var index = 0; index < count; index++)
        {
            var hill = finder.Found[index];
            (tops[index], roundnessesM[index]) = (hill.Top, hill.Alpha / ray.PerFresnel(hill.Top - from));
        }
    }
}
