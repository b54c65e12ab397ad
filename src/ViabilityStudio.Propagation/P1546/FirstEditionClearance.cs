using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.P1546;

/// <summary>The correction for the receiver's terrain clearance angle in ITU-R P.1546-1, Annex 5, §11.</summary>
internal static class FirstEditionClearance
{
    private const double LookKm = 16;

    /// <summary>The clearance angle over 16 km towards the transmitter, less the transmitter's elevation. No Earth curve is added.</summary>
    /// <param name="groundM">From the transmitter to the receiver, at equal steps; two heights or more.</param>
    public static double AngleDeg(ReadOnlySpan<double> groundM, double stepKm, double transmitterHeightM, double receiverHeightM)
    {
        var last = groundM.Length - 1;
        var receiverM = groundM[last] + receiverHeightM;
        var steepest = double.NegativeInfinity;
        for (var back = 1; back <= last && back * stepKm <= LookKm; back++)
        {
            steepest = Math.Max(steepest, (groundM[last - back] - receiverM) / back);
        }

        var toTransmitter = (groundM[0] + transmitterHeightM - receiverM) / last;
        return double.RadiansToDegrees(Math.Atan(steepest / (1000 * stepKm)) - Math.Atan(toTransmitter / (1000 * stepKm)));
    }

    /// <summary>To be added to the field. That edition's J has no cut-off, so a very open receiver gains.</summary>
    public static double CorrectionDb(double angleDeg, double frequencyMhz) =>
        KnifeEdge.UncutLossDb(0.036 * Math.Sqrt(frequencyMhz))
        - KnifeEdge.UncutLossDb(0.065 * Math.Clamp(angleDeg, -0.8, 40) * Math.Sqrt(frequencyMhz));
}
