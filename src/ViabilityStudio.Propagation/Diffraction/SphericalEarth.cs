namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>Diffraction over a smooth sphere by the first term of the residue series (ITU-R P.526 §3.1.1 and §3.2; P.1812 §4.3.2 and §4.3.3).</summary>
internal readonly struct SphericalEarth(double frequencyGhz, double seaShare = 0, bool vertical = false)
{
    /// <summary>2 dB as a ratio of fields: a height gain is never under this times K.</summary>
    private const double LeastGainPerK = 1.2589254117941673;

    private readonly double wavelengthM = 0.2998 / frequencyGhz;
    private readonly double cubeRootGhz = Math.Cbrt(frequencyGhz);
    private readonly double seaAdmittance = Admittance(80, 5, frequencyGhz, vertical);
    private readonly double landAdmittance = Admittance(22, 0.003, frequencyGhz, vertical);

    /// <summary>The share of the path that is over sea.</summary>
    public double SeaShare { get; init; } = seaShare;

    /// <summary>Where the sphere reflects the ray, as a share of the way from the first antenna.</summary>
    public static double ReflectionShare(double distanceKm, double firstM, double secondM, double radiusKm)
    {
        var c = (firstM - secondM) / (firstM + secondM);
        var m = 250 * distanceKm * distanceKm / (radiusKm * (firstM + secondM));
        var b = 2 * Math.Sqrt((m + 1) / (3 * m)) * Math.Cos((Math.PI + Math.Acos(1.5 * c * Math.Sqrt(3 * m / ((m + 1) * (m + 1) * (m + 1))))) / 3);
        return (1 + b) / 2;
    }

    /// <summary>The antennas' heights are above the sphere.</summary>
    public double LossDb(double distanceKm, double firstM, double secondM, double radiusKm)
    {
        if (distanceKm >= Math.Sqrt(0.002 * radiusKm) * (Math.Sqrt(firstM) + Math.Sqrt(secondM)))
        {
            return FirstTermDb(distanceKm, firstM, secondM, radiusKm);
        }

        var d1 = distanceKm * ReflectionShare(distanceKm, firstM, secondM, radiusKm);
        var d2 = distanceKm - d1;
        var clearanceM = (((firstM - (500 * d1 * d1 / radiusKm)) * d2) + ((secondM - (500 * d2 * d2 / radiusKm)) * d1)) / distanceKm;
        var neededM = 17.456 * Math.Sqrt(d1 * d2 * wavelengthM / distanceKm);
        if (!(clearanceM <= neededM))
        {
            return 0;
        }

        var horizonsKm = distanceKm / (Math.Sqrt(firstM) + Math.Sqrt(secondM));
        return (1 - (clearanceM / neededM)) * Math.Max(0, FirstTermDb(distanceKm, firstM, secondM, 500 * horizonsKm * horizonsKm));
    }

    /// <summary>K, the ground's normalised admittance, times the cube root of radius and frequency.</summary>
    private static double Admittance(double permittivity, double conductivitySPerM, double frequencyGhz, bool vertical)
    {
        var lossy = 18 * conductivitySPerM / frequencyGhz;
        return 0.036 / Math.Sqrt(double.Hypot(permittivity - 1, lossy)) * (vertical ? double.Hypot(permittivity, lossy) : 1);
    }

    /// <summary>G(Y) as decibels and a ratio of fields, so that all the terms of a path share one logarithm.</summary>
    private static (double Db, double Ratio) HeightGain(double y, double k)
    {
        var least = LeastGainPerK * k;
        if (y <= 2)
        {
            return (0, double.MaxNative(least, y + (0.1 * y * y * y)));
        }

        // This branch starts near 9 dB, which only a very great K can pass.
        var root = Math.Sqrt(y - 1.1);
        var (db, ratio) = ((17.6 * root) - 8, 1 / Math.Sqrt(root));
        return k > 2 && db < 20 * Math.Log10(least / ratio) ? (0, least) : (db, ratio);
    }

    private static double OverGroundDb(double k, double plainX, double firstPlainY, double secondPlainY)
    {
        var k2 = k * k;
        var beta = (1 + (1.6 * k2) + (0.67 * k2 * k2)) / (1 + (4.5 * k2) + (1.53 * k2 * k2));
        var x = beta * plainX;
        var (distanceDb, distanceRatio) = x >= 1.6 ? (11 - (17.6 * x), Math.Sqrt(x)) : (-5.6488 * Math.Pow(x, 1.425), 1 / x);
        var (first, second) = (HeightGain(beta * beta * firstPlainY, k), HeightGain(beta * beta * secondPlainY, k));
        return -distanceDb - first.Db - second.Db - (20 * Math.Log10(distanceRatio * first.Ratio * second.Ratio));
    }

    private double FirstTermDb(double distanceKm, double firstM, double secondM, double radiusKm)
    {
        // X and Y before the ground's factor β.
        var perRoot = 1 / Math.Cbrt(radiusKm);
        var (x, perMetre) = (21.88 * cubeRootGhz * perRoot * perRoot * distanceKm, 0.9575 * cubeRootGhz * cubeRootGhz * perRoot);
        var (scale, firstY, secondY) = (perRoot / cubeRootGhz, perMetre * firstM, perMetre * secondM);
        return (SeaShare > 0 ? SeaShare * OverGroundDb(seaAdmittance * scale, x, firstY, secondY) : 0)
            + (SeaShare < 1 ? (1 - SeaShare) * OverGroundDb(landAdmittance * scale, x, firstY, secondY) : 0);
    }
}
