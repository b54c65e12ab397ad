using System.Runtime.CompilerServices;

namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>
/// <see cref="Deygout"/>'s construction for one receiver after another on a radial. A ray that ends on a hill is the same
/// for every receiver behind that hill, so what lies under it is remembered.
/// </summary>
internal sealed class RadialDeygout
{
    private const int MemoBits = 9;

    /// <summary>So many starts of rays keep their far hills, besides the transmitter.</summary>
    private const int FarStarts = 7;

    /// <summary>A shorter stretch costs less to search again than its hills cost to keep.</summary>
    private const int FewestFarSamples = 32;

    private readonly CurvedRadial radial;
    private readonly CrestFinder finder;
    private readonly int mostObstacles;
    private readonly FarHills[] farHills = new FarHills[1 + FarStarts];
    private readonly (Gap Gap, Crest Found)[] memo = new (Gap, Crest)[1 << MemoBits];
    private readonly (Gap Gap, Crest Found)[] waiting;
    private int waitingCount;
    private int nearHills;
    private bool askedFar;

    public RadialDeygout(CurvedRadial radial, int? mostObstacles)
    {
        (this.radial, this.mostObstacles, finder) = (radial, mostObstacles ?? int.MaxValue, new CrestFinder(radial));
        waiting = new (Gap, Crest)[radial.Setup.MostSamples];
        for (var index = 0; index < farHills.Length; index++)
        {
            farHills[index] = new FarHills(radial, finder);
        }
    }

    /// <summary>The tops of the first and the last obstacle that <see cref="SumDb"/> counted.</summary>
    public (int First, int Last) Tops { get; private set; }

    /// <summary>To be called when the radial has new ground.</summary>
    public void Forget()
    {
        Array.Clear(memo);
        Array.ForEach(farHills, hills => hills.Forget());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Crest MainObstacle() => TowardsReceiver(new Gap(0, radial.Last, 0, radial.Last));

    /// <summary>Straight after <see cref="MainObstacle"/>, the sample of greatest H/R, which is always a hill's top; 0 in free space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Tightest()
    {
        var ray = radial.RayToReceiver(0);
        var tightest = askedFar ? FarHills.LastFar(radial.Last) : 0;
        var farTops = askedFar ? farHills[0].Tops : [];
        for (var index = 0; index < nearHills + farTops.Length; index++)
        {
            var top = index < nearHills ? finder.Found[index].Top : farTops[index - nearHills];
            tightest = ray.Obstruction(top) <= ray.Obstruction(tightest) ? tightest : top;
        }

        return !(ray.Obstruction(tightest) > -CurvedPath.FreeClearance) ? 0 : askedFar ? finder.Climb(ray, tightest).Top : tightest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float SumDb(Crest main)
    {
        var (sumDb, firstTop, lastTop) = (0f, radial.Last, 0);
        var (gap, hill) = (new Gap(0, radial.Last, 0, radial.Last), main);
        waitingCount = 0;
        for (var count = 1; hill.Exists; count++)
        {
            (sumDb, firstTop, lastTop) = (sumDb + hill.LossDb, Math.Min(firstTop, hill.Top), Math.Max(lastTop, hill.Top));
            if (count == mostObstacles)
            {
                break;
            }

            Search(new Gap(gap.From, hill.Top, gap.After, hill.NearFoot));
            Search(new Gap(hill.Top, gap.To, hill.FarFoot, gap.Before));
            if (waitingCount == 0)
            {
                break;
            }

            var worst = 0;
            for (var index = 1; index < waitingCount; index++)
            {
                worst = waiting[index].Found.LossDb > waiting[worst].Found.LossDb ? index : worst;
            }

            (gap, hill) = waiting[worst];
            waiting[worst] = waiting[--waitingCount];
        }

        Tops = (firstTop, lastTop);
        return sumDb;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Search(Gap gap)
    {
        if (gap.After + 1 >= gap.Before)
        {
            return;
        }

        // The feet of a ray's two hills move with the receiver, but seldom so far as to take in the hill between them.
        var found = gap.To == radial.Last ? TowardsReceiver(gap) : TowardsHill(new Gap(gap.From, gap.To, gap.From, gap.To));
        if (found.Exists && (gap.Holds(found.Top) || (found = TowardsHill(gap)).Exists))
        {
            waiting[waitingCount++] = (gap, found);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Crest TowardsReceiver(Gap gap)
    {
        var ray = radial.RayToReceiver(gap.From);
        var lastFar = FarHills.LastFar(gap.To);
        askedFar = lastFar - gap.After >= FewestFarSamples;
        var worst = askedFar ? FarFrom(gap.From).Worst(ray, gap) : default;
        nearHills = finder.Find(ray, askedFar ? lastFar : gap.After, gap.Before, RayEnd.Receiver, worst.LossDb);
        var near = finder.Worst(nearHills);
        return near.LossDb > worst.LossDb ? near : worst;
    }

    private FarHills FarFrom(int from) => farHills[from == 0 ? 0 : 1 + ((uint)from % FarStarts)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Crest TowardsHill(Gap gap)
    {
        ref var entry = ref memo[((uint)((gap.From * 7919) + (gap.To * 613) + (gap.After * 37) + gap.Before) * 2654435761) >> (32 - MemoBits)];
        if (entry.Gap.From != gap.From || entry.Gap.To != gap.To || entry.Gap.After != gap.After || entry.Gap.Before != gap.Before)
        {
            var ray = radial.SharedRay(gap.From, gap.To, radial.SharedSlope(gap.From, gap.To, 0));
            entry = (gap, finder.Worst(finder.Find(ray, gap.After, gap.Before, RayEnd.Hill)));
        }

        return entry.Found;
    }
}
