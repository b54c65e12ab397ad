namespace ViabilityStudio.Propagation.P1546;

/// <summary>What ITU-R P.1546-6 adds to its curves for paths over sea (Annex 5, §2, §8 and §18).</summary>
internal static class SeaRules
{
    /// <summary>What the field over a long sea path may gain on free space.</summary>
    public static double FullEnhancementDb(double timePercent) => 2.38 * Math.Log10(50 / timePercent);

    public static double Growth(double distanceKm) => 1 - Math.Exp(-distanceKm / 8.94);

    /// <summary>D06, the distance at which the water just clears 0.6 of the first Fresnel zone.</summary>
    public static double ClearKm(double frequencyMhz, double transmitterM, double receiverM)
    {
        var heightM = Math.Max(0, transmitterM);
        var fresnelKm = 0.0000389 * frequencyMhz * heightM * receiverM;
        var horizonKm = 4.1 * (Math.Sqrt(heightM) + Math.Sqrt(receiverM));
        return Math.Max(0.001, fresnelKm * horizonKm / (fresnelKm + horizonKm));
    }

    /// <summary>The field of a mixed path, from those of the whole distance over land and over sea.</summary>
    public static double MixedDbuvm(double landDbuvm, double seaDbuvm, double seaShare)
    {
        var weight = Math.Pow(1 - Math.Pow(1 - seaShare, 2.0 / 3), Math.Max(1, 1 + ((seaDbuvm - landDbuvm) / 40)));
        return double.Lerp(landDbuvm, seaDbuvm, weight);
    }
}
