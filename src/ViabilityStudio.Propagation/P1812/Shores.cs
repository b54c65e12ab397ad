using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Propagation.P1812;

/// <summary>
/// The zones of a path of equal steps, found sample by sample. Water is sea. Land is coastal up to 100 m above sea level and
/// 50 km from water on the path, and inland otherwise.
/// </summary>
internal sealed class Shores(double stepKm, int mostSamples)
{
    private const double CoastalM = 100;
    private const double CoastalKm = 50 + 1e-9;

    private readonly int coastalSteps = (int)Math.Min(mostSamples, CoastalKm / stepKm);
    private int firstWet;
    private int lastWet;
    private int last;
    private ZoneRuns runs;

    /// <summary>A sample's zone may still turn coastal when water comes after it.</summary>
    public Zone[] Zones { get; } = new Zone[mostSamples];

    public ref readonly ZoneRuns Runs => ref runs;

    /// <summary>From each end to the nearest shore, which lies midway between a wet sample and a dry one.</summary>
    public (double Transmitter, double Receiver) CoastsKm =>
        lastWet < 0 ? (ZonedProfile.NoCoastKm, ZonedProfile.NoCoastKm) : (Math.Max(0, firstWet - 0.5) * stepKm, Math.Max(0, last - lastWet - 0.5) * stepKm);

    /// <summary>Takes the next sample. Index 0 starts a new path.</summary>
    public void Add(int index, ReadOnlySpan<double> groundM, Surface surface)
    {
        last = index;
        if (index == 0)
        {
            (firstWet, lastWet, runs) = (-1, -1, default);
        }

        if (surface == Surface.Water)
        {
            TurnCoastal(index, groundM);
            (firstWet, lastWet) = (firstWet < 0 ? index : firstWet, index);
        }

        Zones[index] = lastWet == index ? Zone.Sea : lastWet >= 0 && index - lastWet <= coastalSteps && groundM[index] <= CoastalM ? Zone.Coastal : Zone.Inland;
        if (index > 0)
        {
            runs.Step(Zones[index - 1], Zones[index], stepKm);
        }
    }

    private void TurnCoastal(int wet, ReadOnlySpan<double> groundM)
    {
        var changed = false;
        for (var index = Math.Max(lastWet + 1, wet - coastalSteps); index < wet; index++)
        {
            if (Zones[index] == Zone.Inland && groundM[index] <= CoastalM)
            {
                (Zones[index], changed) = (Zone.Coastal, true);
            }
        }

        if (changed)
        {
            runs = default;
            for (var index = 1; index < wet; index++)
            {
                runs.Step(Zones[index - 1], Zones[index], stepKm);
            }
        }
    }
}
