namespace ViabilityStudio.Propagation.P1812;

/// <summary>Free space, and its enhancement by focusing and multipath (ITU-R P.1812, §4.2).</summary>
/// <param name="FreeSpaceDb">Lbfs.</param>
/// <param name="AtTimeDb">Lb0p.</param>
/// <param name="AtAnomalyDb">Lb0β.</param>
internal readonly record struct LineOfSight(double FreeSpaceDb, double AtTimeDb, double AtAnomalyDb)
{
    private const double LogMedian = 1.6989700043360187;

    /// <param name="frequencyDb">20·log f.</param>
    /// <param name="logTime">log p.</param>
    public static LineOfSight Of(in PathOutline path, double frequencyDb, double logTime)
    {
        var riseKm = (path.Transmitter.AntennaM - path.Receiver.AntennaM) / 1000;
        var freeSpaceDb = 92.4 + frequencyDb + (10 * Math.Log10((path.Length.Km * path.Length.Km) + (riseKm * riseKm)));
        var perDecadeDb = 2.6 * (1 - Math.Exp(-0.1 * path.HorizonsKm));
        return new LineOfSight(freeSpaceDb, freeSpaceDb + (perDecadeDb * (logTime - LogMedian)), freeSpaceDb + (perDecadeDb * (path.Climate.LogAnomaly - LogMedian)));
    }
}
