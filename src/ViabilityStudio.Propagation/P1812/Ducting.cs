using System.Runtime.CompilerServices;

namespace ViabilityStudio.Propagation.P1812;

/// <summary>Lba, the loss by ducts and reflecting layers, as the sum of a fixed part and one that varies with time (ITU-R P.1812, §4.5).</summary>
internal sealed class Ducting(P1812Inputs inputs)
{
    private const double LogE = 0.4342944819032518;

    private readonly double frequencyGhz = inputs.FrequencyGhz;
    private readonly double cubeRoot = Math.Cbrt(inputs.FrequencyGhz);
    private readonly double radiusKm = inputs.MedianRadiusKm;
    private readonly double logTime = Math.Log10(inputs.TimePercent);
    private readonly double couplingDb = 102.45 + (20 * Math.Log10(inputs.FrequencyGhz))
        + (inputs.FrequencyGhz < 0.5 ? 45.375 - (137 * inputs.FrequencyGhz) + (92.5 * inputs.FrequencyGhz * inputs.FrequencyGhz) : 0);

    /// <summary>Af, with each site's shielding and coupling over sea, and the loss along the duct.</summary>
    public double FixedDb(in PathOutline path)
    {
        var (start, end) = (Shielding(path.Transmitter), Shielding(path.Receiver));
        var angleMrad = path.AngleMrad(radiusKm) - start.Mrad - end.Mrad;
        return couplingDb + (20 * Math.Log10(path.HorizonsKm * start.Factor * end.Factor))
            + (cubeRoot * ((0.264 * (start.Mrad + end.Mrad)) + (5e-5 * radiusKm * angleMrad)))
            + (path.SeaShare >= 0.75 ? OverSeaDb(path.Transmitter) + OverSeaDb(path.Receiver) : 0);
    }

    /// <summary>A(p). It is never negative for a time of β0 or more.</summary>
    public double VariableDb(in PathOutline path, DuctGround ground)
    {
        var lengthKm = path.Length.Km;
        var alpha = Math.Max(-3.4, -0.6 - (path.Length.DuctDecay * path.Climate.Tau));
        var roots = Math.Sqrt(ground.TransmitterM) + Math.Sqrt(ground.ReceiverM);
        var reach = 500 * lengthKm * lengthKm / (radiusKm * roots * roots);
        var logMu2 = reach > 1 ? alpha * Math.Log10(reach) : 0;
        var logMu3 = ground.RoughnessM > 10 ? -4.6e-5 * LogE * (ground.RoughnessM - 10) * (43 + (6 * Math.Min(lengthKm - path.HorizonsKm, 40))) : 0;
        var logBeta = path.Climate.LogAnomaly + logMu2 + logMu3;
        var gamma = 1.076 * Math.Exp((-1.012 * Math.Log(2.0058 - logBeta)) - ((9.51 - (4.8 * logBeta) + (0.198 * logBeta * logBeta)) * path.Length.DuctFading));
        var decades = logTime - logBeta;
        return -12 + ((1.2 + (0.0037 * lengthKm)) * decades) + (12 * Math.Exp(gamma * decades / LogE));
    }

    private static double OverSeaDb(Horizon end) => end.CoastKm <= end.DistanceKm && end.CoastKm <= 5
        ? -3 * Math.Exp(-0.25 * end.CoastKm * end.CoastKm) * (1 + Math.Tanh(0.07 * (50 - end.AntennaM)))
        : 0;

    /// <summary>How far the horizon stands above 0.1 mrad per km, and the factor that this puts under the logarithm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Mrad, double Factor) Shielding(Horizon end)
    {
        var mrad = double.MaxNative(0, end.AngleMrad - (0.1 * end.DistanceKm));
        return (mrad, 1 + (0.361 * mrad * Math.Sqrt(frequencyGhz * end.DistanceKm)));
    }
}
