using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.N002;

/// <summary>The three losses that N002/91 gives for smooth ground.</summary>
internal static class SmoothGround
{
    /// <summary>At or below this share of the Fresnel radius the norm's table replaces the equivalent plane.</summary>
    public const double GrazingClearance = 0.2;

    /// <summary>Where the table starts, and where the plane's loss arrives at <see cref="GrazingClearance"/>.</summary>
    public const double LeastGrazingDb = 18;

    private const double TableStep = 0.05;
    private const double GreatestX = 10;

    private static ReadOnlySpan<double> GrazingDb => [25, 23, 21, LeastGrazingDb, LeastGrazingDb, LeastGrazingDb];

    public static LossTerm PlaneEarth(RadioPath path, EquivalentPlane plane) =>
        new(LossTermKind.PlaneEarth, PlaneEarthDb(path.Profile.LengthKm, path.FrequencyMhz, plane.TransmitterHeightM, plane.ReceiverHeightM));

    /// <summary>The antennas' heights are above the plane.</summary>
    public static double PlaneEarthDb(double lengthKm, double frequencyMhz, double transmitterM, double receiverM) =>
        Math.Max(0, 87.6 + (20 * Math.Log10(lengthKm / (transmitterM * receiverM * frequencyMhz))));

    public static LossTerm Grazing(double clearance) => new(LossTermKind.Grazing, GrazingLossDb(clearance));

    public static double GrazingLossDb(double clearance)
    {
        var row = (int)(clearance / TableStep);
        return double.Lerp(GrazingDb[row], GrazingDb[row + 1], (clearance / TableStep) - row);
    }

    public static LossTerm[] BeyondHorizon(CurvedPath path)
    {
        var (curveDb, transmitterDb, receiverDb) = BeyondHorizonDb(
            path.Path.Profile.LengthKm, path.Path.FrequencyMhz, path.Path.ReceiverHeightM, HorizonKm(path, 0, path.Direct.FromM), HorizonKm(path, path.Last, path.Direct.ToM));
        return [new(LossTermKind.EarthCurve, curveDb), new(LossTermKind.TransmitterHeightGain, transmitterDb), new(LossTermKind.ReceiverHeightGain, receiverDb)];
    }

    /// <summary>
    /// The transmitter's X comes from its horizon distance, which on level ground equals the norm's form with its height.
    /// The receiver's comes from its height, or from its horizon when it stands on a rise and so sees farther.
    /// </summary>
    public static (double CurveDb, double TransmitterDb, double ReceiverDb) BeyondHorizonDb(
        double lengthKm, double frequencyMhz, double receiverHeightM, double transmitterHorizonKm, double receiverHorizonKm)
    {
        var cubeRoot = Math.Cbrt(frequencyMhz);
        var transmitterX = 0.0066 * transmitterHorizonKm * cubeRoot;
        var receiverX = Math.Max(0.0272 * Math.Sqrt(receiverHeightM), 0.0066 * receiverHorizonKm) * cubeRoot;
        return ((0.0867 * lengthKm * cubeRoot) - 9.615, -HeightGainDb(transmitterX), -HeightGainDb(receiverX));
    }

    private static double HeightGainDb(double x)
    {
        x = Math.Min(x, GreatestX);
        return (38 * Math.Log10(x)) + (0.4 * x * x) + (5.4 * x) - 7;
    }

    private static double HorizonKm(CurvedPath path, int antenna, double antennaM) =>
        path.StepKm * Math.Abs(antenna - Enumerable.Range(1, path.Last - 1).MaxBy(index => (path.HeightsM[index] - antennaM) / Math.Abs(index - antenna)));
}
