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

    public static LossTerm PlaneEarth(RadioPath path, EquivalentPlane plane) => new(
        LossTermKind.PlaneEarth,
        Math.Max(0, 87.6 + (20 * Math.Log10(path.Profile.LengthKm / (plane.TransmitterHeightM * plane.ReceiverHeightM * path.FrequencyMhz)))));

    public static LossTerm Grazing(double clearance)
    {
        var row = (int)(clearance / TableStep);
        return new LossTerm(LossTermKind.Grazing, double.Lerp(GrazingDb[row], GrazingDb[row + 1], (clearance / TableStep) - row));
    }

    /// <summary>
    /// The transmitter's X comes from its horizon distance, which on level ground equals the norm's form with its height.
    /// The receiver's comes from its height, or from its horizon when it stands on a rise and so sees farther.
    /// </summary>
    public static LossTerm[] BeyondHorizon(CurvedPath path)
    {
        var cubeRoot = Math.Cbrt(path.Path.FrequencyMhz);
        var transmitterX = 0.0066 * HorizonKm(path, 0, path.Direct.FromM) * cubeRoot;
        var receiverX = Math.Max(0.0272 * Math.Sqrt(path.Path.ReceiverHeightM), 0.0066 * HorizonKm(path, path.Last, path.Direct.ToM)) * cubeRoot;
        return
        [
            new LossTerm(LossTermKind.EarthCurve, (0.0867 * path.Path.Profile.LengthKm * cubeRoot) - 9.615),
            new LossTerm(LossTermKind.TransmitterHeightGain, -HeightGainDb(transmitterX)),
            new LossTerm(LossTermKind.ReceiverHeightGain, -HeightGainDb(receiverX)),
        ];
    }

    private static double HeightGainDb(double x)
    {
        x = Math.Min(x, GreatestX);
        return (38 * Math.Log10(x)) + (0.4 * x * x) + (5.4 * x) - 7;
    }

    private static double HorizonKm(CurvedPath path, int antenna, double antennaM) =>
        path.StepKm * Math.Abs(antenna - Enumerable.Range(1, path.Last - 1).MaxBy(index => (path.HeightsM[index] - antennaM) / Math.Abs(index - antenna)));
}
