using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.P1546;

/// <summary>The corrections for each antenna's height against the clutter around it (ITU-R P.1546-6, Annex 5, §9 and §10).</summary>
internal sealed class TerminalCorrections(double frequencyMhz)
{
    /// <summary>The receiving height of the curves.</summary>
    private const double ReferenceM = 10;

    private readonly double perDecadeDb = 3.2 + (6.2 * Math.Log10(frequencyMhz));

    /// <param name="transmitterM">h1.</param>
    public double ReceiverDb(in P1546Inputs path, double transmitterM) => path.Area switch
    {
        ReceiverArea.Rural => GainDb(ReferenceM, path.ReceiverHeightM),
        ReceiverArea.Sea => BySeaDb(path.DistanceKm, transmitterM, path.ReceiverHeightM),
        _ => AmongBuildingsDb(path, transmitterM),
    };

    /// <summary>J is cut off where it reaches 0 dB, at ν = −0.7806.</summary>
    public double TransmitterDb(double mastM, double clutterM) => -Math.Max(0, KnifeEdge.UncutLossDb(Nu(clutterM - mastM)));

    private double GainDb(double fromM, double toM) => fromM == toM ? 0 : perDecadeDb * Math.Log10(toM / fromM);

    /// <summary>For clutter that stands this far above the antenna, 27 m away.</summary>
    private double Nu(double aboveM) => Math.CopySign(0.0108 * Math.Sqrt(frequencyMhz * aboveM * double.RadiansToDegrees(Math.Atan(aboveM / 27))), aboveM);

    private double AmongBuildingsDb(in P1546Inputs path, double transmitterM)
    {
        // R′: the clutter as the arriving ray sees it.
        var distanceM = 1000 * path.DistanceKm;
        var clutterM = Math.Max(1, ((distanceM * path.ReceiverClutterM) - (15 * transmitterM)) / (distanceM - 15));
        var correctionDb = path.ReceiverHeightM < clutterM ? 6.03 - KnifeEdge.LossDb(Nu(clutterM - path.ReceiverHeightM)) : GainDb(clutterM, path.ReceiverHeightM);
        return correctionDb + GainDb(ReferenceM, Math.Min(clutterM, ReferenceM));
    }

    /// <summary>A low antenna loses nothing while the water is clear of its ray.</summary>
    private double BySeaDb(double distanceKm, double transmitterM, double receiverM)
    {
        var fullDb = GainDb(ReferenceM, receiverM);
        if (receiverM >= ReferenceM)
        {
            return fullDb;
        }

        var (clearKm, fullKm) = (SeaRules.ClearKm(frequencyMhz, transmitterM, receiverM), SeaRules.ClearKm(frequencyMhz, transmitterM, ReferenceM));
        return distanceKm >= fullKm ? fullDb : distanceKm <= clearKm ? 0 : Bracket.Of([clearKm, fullKm], distanceKm).Between(0, fullDb);
    }
}
