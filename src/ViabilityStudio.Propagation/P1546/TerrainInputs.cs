namespace ViabilityStudio.Propagation.P1546;

/// <summary>
/// What ITU-R P.1546-6 takes from a profile (Annex 5, §3, §4.3 and §11). The ground is bare and has no Earth curve. A window
/// selects samples, ends included, and interpolates nothing.
/// </summary>
internal static class TerrainInputs
{
    /// <summary>Keeps a sample that lies on a window's edge from being lost to rounding.</summary>
    private const double EdgeKm = 1e-9;

    public const double TransmitterLookKm = 15 + EdgeKm;

    public const double ReceiverLookKm = 16 + EdgeKm;

    /// <summary>A path with its effective height, both clearance angles and both grounds filled in.</summary>
    /// <param name="distancesKm">From 0 at the transmitter, at any spacing; two or more.</param>
    public static P1546Inputs Of(ReadOnlySpan<double> distancesKm, ReadOnlySpan<double> groundM, double transmitterM, double receiverM)
    {
        var (lengthKm, last) = (distancesKm[^1], groundM.Length - 1);
        var (fromTransmitter, fromReceiver) = (double.NegativeInfinity, double.NegativeInfinity);
        for (var index = 1; index <= last && distancesKm[index] <= TransmitterLookKm; index++)
        {
            fromTransmitter = Math.Max(fromTransmitter, (groundM[index] - groundM[0] - transmitterM) / distancesKm[index]);
        }

        for (var index = last - 1; index >= 0 && lengthKm - distancesKm[index] <= ReceiverLookKm; index--)
        {
            fromReceiver = Math.Max(fromReceiver, (groundM[index] - groundM[last] - receiverM) / (lengthKm - distancesKm[index]));
        }

        return new P1546Inputs(lengthKm, transmitterM + groundM[0] - MeanGroundM(distancesKm, groundM), receiverM)
        {
            TerrainKnown = true,
            TransmitterHeightM = transmitterM,
            TransmitterClearanceDeg = AngleDeg(fromTransmitter),
            ReceiverClearanceDeg = AngleDeg(fromReceiver),
            TransmitterGroundM = groundM[0],
            ReceiverGroundM = groundM[last],
        };
    }

    /// <summary>An antenna with no sample in sight counts as level.</summary>
    public static double AngleDeg(double metresPerKm) => double.IsFinite(metresPerKm) ? double.RadiansToDegrees(Math.Atan(metresPerKm / 1000)) : 0;

    /// <summary>The samples over which the ground is averaged. Where the window holds fewer than two, the first at or past its start stands for it.</summary>
    public static (int First, int Last) MeanWindow(ReadOnlySpan<double> distancesKm)
    {
        var first = CountUpTo(distancesKm, Math.Min(3, 0.2 * distancesKm[^1]) - EdgeKm);
        return (first, Math.Max(first, CountUpTo(distancesKm, TransmitterLookKm) - 1));
    }

    public static int CountUpTo(ReadOnlySpan<double> distancesKm, double limitKm) => distancesKm.BinarySearch(limitKm) is var found && found >= 0 ? found + 1 : ~found;

    private static double MeanGroundM(ReadOnlySpan<double> distancesKm, ReadOnlySpan<double> groundM)
    {
        var (first, last) = MeanWindow(distancesKm);
        var area = 0.0;
        for (var index = first; index < last; index++)
        {
            area += (distancesKm[index + 1] - distancesKm[index]) * (groundM[index] + groundM[index + 1]) / 2;
        }

        return first == last ? groundM[first] : area / (distancesKm[last] - distancesKm[first]);
    }
}
