namespace ViabilityStudio.Propagation.P1812;

/// <summary>Adds up the zones of a path, stretch by stretch.</summary>
internal struct ZoneRuns
{
    private double landKm;
    private double inlandKm;

    public double SeaKm { get; private set; }

    /// <summary>dtm, the longest unbroken land, coastal or inland.</summary>
    public double LongestLandKm { get; private set; }

    /// <summary>dlm.</summary>
    public double LongestInlandKm { get; private set; }

    /// <summary>Each sample owns half the gap to each neighbour.</summary>
    public static ZoneRuns Of(ReadOnlySpan<double> distancesKm, ReadOnlySpan<Zone> zones)
    {
        var runs = default(ZoneRuns);
        for (var index = 1; index < zones.Length; index++)
        {
            runs.Step(zones[index - 1], zones[index], distancesKm[index] - distancesKm[index - 1]);
        }

        return runs;
    }

    public void Step(Zone from, Zone to, double lengthKm)
    {
        Add(from, lengthKm / 2);
        Add(to, lengthKm / 2);
    }

    private void Add(Zone zone, double lengthKm)
    {
        SeaKm += zone == Zone.Sea ? lengthKm : 0;
        landKm = zone == Zone.Sea ? 0 : landKm + lengthKm;
        inlandKm = zone == Zone.Inland ? inlandKm + lengthKm : 0;
        LongestLandKm = double.MaxNative(LongestLandKm, landKm);
        LongestInlandKm = double.MaxNative(LongestInlandKm, inlandKm);
    }
}
