using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.P1546;

/// <summary>The correction for the receiver's terrain clearance angle (ITU-R P.1546-6, Annex 5, §11).</summary>
internal sealed class ClearanceCorrection
{
    private const double LeastDeg = 0.55;
    private const double GreatestDeg = 40;

    private readonly double nuPerDegree;
    private readonly double referenceDb;
    private readonly double openDb;

    public ClearanceCorrection(double frequencyMhz)
    {
        nuPerDegree = 0.065 * Math.Sqrt(frequencyMhz);
        referenceDb = KnifeEdge.LossDb(0.036 * Math.Sqrt(frequencyMhz));
        openDb = referenceDb - KnifeEdge.LossDb(nuPerDegree * LeastDeg);
    }

    public double Db(double angleDeg) => angleDeg <= LeastDeg ? openDb : referenceDb - KnifeEdge.LossDb(nuPerDegree * Math.Min(angleDeg, GreatestDeg));
}
