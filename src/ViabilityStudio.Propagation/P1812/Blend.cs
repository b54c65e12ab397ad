namespace ViabilityStudio.Propagation.P1812;

/// <summary>How the mechanisms make up one loss (ITU-R P.1812, §4.6).</summary>
/// <param name="DiffractedDb">Lbd, line of sight and diffraction at the time asked for.</param>
/// <param name="DuctedDb">Lbda, the same with ducting.</param>
/// <param name="UnscatteredDb">Lbam, which near the line of sight gives way to the least loss there.</param>
/// <param name="LossDb">Lbc, with troposcatter.</param>
internal readonly record struct Blend(double DiffractedDb, double DuctedDb, double UnscatteredDb, double LossDb)
{
    /// <summary>e to the minus this is under 10⁻⁹, and changes no loss.</summary>
    private const double Negligible = 21;

    /// <summary>1 − ½·(1 + tanh x).</summary>
    public static double Falling(double x) => 2 * x > Negligible ? 0 : 1 / (1 + Math.Exp(2 * x));

    public static Blend Of(in PathOutline path, in Mechanisms losses, double angleMrad)
    {
        var sight = losses.Sight;
        var diffractedDb = sight.AtTimeDb + losses.DiffractionDb;
        var overLandDb = (1 - path.SeaShare) * losses.DiffractionDb;
        var nearSightDb = path.Climate.IsAnomalous
            ? sight.AtTimeDb + overLandDb
            : double.Lerp(sight.FreeSpaceDb + losses.MedianDiffractionDb, sight.AtAnomalyDb + overLandDb, path.Climate.TimeWeight);
        var anomalousDb = losses.DuctingDb > diffractedDb ? losses.DuctingDb : Math.Max(losses.DuctingDb, sight.AtTimeDb) + Rounding(losses.DuctingDb - sight.AtTimeDb, 2.5);
        var ductedDb = anomalousDb > diffractedDb ? diffractedDb : double.Lerp(anomalousDb, diffractedDb, path.Length.FarWeight);
        var unscatteredDb = double.Lerp(ductedDb, nearSightDb, Falling(2.4 * (angleMrad - 0.3) / 0.3));
        var lossDb = Math.Min(losses.ScatterDb, unscatteredDb) - Rounding(losses.ScatterDb - unscatteredDb, 5 / Math.Log(10));
        return new Blend(diffractedDb, ductedDb, unscatteredDb, lossDb);
    }

    /// <summary>What a sum of two exponentials adds to the greater alone, in a form that cannot overflow.</summary>
    private static double Rounding(double differenceDb, double scaleDb) =>
        Math.Abs(differenceDb) / scaleDb is < Negligible and var gap ? scaleDb * Math.Log(1 + Math.Exp(-gap)) : 0;
}
