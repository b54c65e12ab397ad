namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>Diffraction over a smooth sphere by the first term of the residue series (ITU-R P.526 §3.1.1 and §3.2; P.1812 §4.3.2 and §4.3.3).</summary>
/// <param name="SeaShare">The share of the path that is over sea.</param>
internal readonly record struct SphericalEarth(double FrequencyGhz, double SeaShare = 0, bool Vertical = false)
{
    /// <summary>The antennas' heights are above the sphere.</summary>
    public double LossDb(double distanceKm, double firstM, double secondM, double radiusKm)
    {
        if (distanceKm >= Math.Sqrt(0.002 * radiusKm) * (Math.Sqrt(firstM) + Math.Sqrt(secondM)))
        {
            return FirstTermDb(distanceKm, firstM, secondM, radiusKm);
        }

        var c = (firstM - secondM) / (firstM + secondM);
        var m = 250 * distanceKm * distanceKm / (radiusKm * (firstM + secondM));
        var b = 2 * Math.Sqrt((m + 1) / (3 * m)) * Math.Cos((Math.PI + Math.Acos(1.5 * c * Math.Sqrt(3 * m / ((m + 1) * (m + 1) * (m + 1))))) / 3);
        var d1 = distanceKm * (1 + b) / 2;
        var d2 = distanceKm - d1;
        var clearanceM = (((firstM - (500 * d1 * d1 / radiusKm)) * d2) + ((secondM - (500 * d2 * d2 / radiusKm)) * d1)) / distanceKm;
        var neededM = 17.456 * Math.Sqrt(d1 * d2 * (0.2998 / FrequencyGhz) / distanceKm);
        if (!(clearanceM <= neededM))
        {
            return 0;
        }

        var horizonsKm = distanceKm / (Math.Sqrt(firstM) + Math.Sqrt(secondM));
        return (1 - (clearanceM / neededM)) * Math.Max(0, FirstTermDb(distanceKm, firstM, secondM, 500 * horizonsKm * horizonsKm));
    }

    private static double HeightGainDb(double y, double floorDb) => Math.Max(
        floorDb,
        y > 2 ? (17.6 * Math.Sqrt(y - 1.1)) - (5 * Math.Log10(y - 1.1)) - 8 : 20 * Math.Log10(y + (0.1 * y * y * y)));

    private double FirstTermDb(double distanceKm, double firstM, double secondM, double radiusKm) =>
        (SeaShare > 0 ? SeaShare * OverGroundDb(80, 5, distanceKm, firstM, secondM, radiusKm) : 0)
        + (SeaShare < 1 ? (1 - SeaShare) * OverGroundDb(22, 0.003, distanceKm, firstM, secondM, radiusKm) : 0);

    private double OverGroundDb(double permittivity, double conductivitySPerM, double distanceKm, double firstM, double secondM, double radiusKm)
    {
        var lossy = 18 * conductivitySPerM / FrequencyGhz;
        var (rootF, rootA) = (Math.Cbrt(FrequencyGhz), Math.Cbrt(radiusKm));
        var k = 0.036 / (rootA * rootF * Math.Sqrt(double.Hypot(permittivity - 1, lossy))) * (Vertical ? double.Hypot(permittivity, lossy) : 1);
        var k2 = k * k;
        var beta = (1 + (1.6 * k2) + (0.67 * k2 * k2)) / (1 + (4.5 * k2) + (1.53 * k2 * k2));
        var x = 21.88 * beta * rootF / (rootA * rootA) * distanceKm;
        var distanceTermDb = x >= 1.6 ? 11 + (10 * Math.Log10(x)) - (17.6 * x) : (-20 * Math.Log10(x)) - (5.6488 * Math.Pow(x, 1.425));
        var perMetre = 0.9575 * beta * beta * rootF * rootF / rootA;
        var floorDb = 2 + (20 * Math.Log10(k));
        return -distanceTermDb - HeightGainDb(perMetre * firstM, floorDb) - HeightGainDb(perMetre * secondM, floorDb);
    }
}
