namespace ViabilityStudio.Propagation.P1546;

/// <summary>The equations that define the land curves in ITU-R P.1546-1, Annex 8, for 1 kW ERP.</summary>
internal static class LandCurveEquations
{
    // Rows are the coefficients. Columns are 100, 600 and 2000 MHz, each at 50, 10 and 1 % of the time.
    private static readonly double[,] A =
    {
        { 0.0814, 0.0814, 0.0776, 0.0946, 0.0913, 0.0870, 0.0946, 0.0941, 0.0918 },
        { 0.761, 0.761, 0.726, 0.8849, 0.8539, 0.8141, 0.8849, 0.8805, 0.8584 },
        { -30.444, -30.444, -29.028, -35.399, -34.160, -32.567, -35.399, -35.222, -34.337 },
        { 90.226, 90.226, 90.226, 92.778, 92.778, 92.778, 94.493, 94.493, 94.493 },
    };

    private static readonly double[,] B =
    {
        { 33.6238, 40.4554, 45.577, 51.6386, 35.3453, 36.8836, 30.0051, 25.0641, 31.3878 },
        { 10.8917, 12.8206, 14.6752, 10.9877, 15.7595, 13.8843, 15.4202, 22.1011, 15.6683 },
        { 2.3311, 2.2048, 2.2333, 2.2113, 2.2252, 2.3469, 2.2978, 2.3183, 2.3941 },
        { 0.4427, 0.4761, 0.5439, 0.5384, 0.5285, 0.5246, 0.4971, 0.5636, 0.5633 },
        { 1.256e-7, 7.788e-7, 1.050e-6, 4.323e-6, 1.704e-7, 5.169e-7, 1.677e-7, 3.126e-8, 1.439e-7 },
        { 1.775, 1.68, 1.65, 1.52, 1.76, 1.69, 1.762, 1.86, 1.77 },
        { 49.39, 41.78, 38.02, 49.52, 49.06, 46.5, 55.21, 54.39, 49.18 },
        { 103.01, 94.3, 91.77, 97.28, 98.93, 101.59, 101.89, 101.39, 100.39 },
    };

    private static readonly double[,] C =
    {
        { 5.4419, 5.4877, 4.7697, 6.4701, 5.8636, 4.7453, 6.9657, 6.5809, 6.0398 },
        { 3.7364, 2.4673, 2.7487, 2.9820, 3.0122, 2.9581, 3.6532, 3.547, 2.5951 },
        { 1.9457, 1.7566, 1.6797, 1.7604, 1.7335, 1.9286, 1.7658, 1.7750, 1.9153 },
        { 1.845, 1.9104, 1.8793, 1.7508, 1.7452, 1.7378, 1.6268, 1.7321, 1.6542 },
        { 415.91, 510.08, 343.24, 198.33, 216.91, 247.68, 114.39, 219.54, 186.67 },
        { 0.1128, 0.1622, 0.2642, 0.1432, 0.1690, 0.1842, 0.1309, 0.1704, 0.1019 },
        { 2.3538, 2.1963, 1.9549, 2.2690, 2.1985, 2.0873, 2.3286, 2.1977, 2.3954 },
    };

    private static readonly double[,] D =
    {
        { 10, 5.5, 3, 5, 5, 8, 8, 8, 8 },
        { -1, 1, 2, 1.2, 1.2, 0, 0, 0, 0 },
    };

    /// <summary>The curve for a nominal frequency and time, given by their places in <see cref="NominalValues"/>.</summary>
    public static double FieldDbuvm(int frequencyIndex, int timeIndex, double heightM, double distanceKm)
    {
        // A field exceeded for less of the time is never the lower one.
        var fieldDbuvm = double.NegativeInfinity;
        for (var time = timeIndex; time < 3; time++)
        {
            fieldDbuvm = Math.Max(fieldDbuvm, Evaluate((3 * frequencyIndex) + 2 - time, heightM, distanceKm));
        }

        return fieldDbuvm;
    }

    private static double Evaluate(int n, double heightM, double distanceKm)
    {
        var l = Math.Log10(distanceKm);
        var k = Math.Log2(heightM / 9.375);
        var near = (((A[0, n] * k * k) + (A[1, n] * k) + A[2, n]) * l) + (0.1995 * k * k) + (1.8671 * k) + A[3, n];
        var reference = (B[0, n] * (Math.Exp(-B[4, n] * Math.Pow(10, Math.Pow(l, B[5, n]))) - 1))
            + (B[1, n] * Math.Exp(-Math.Pow((l - B[2, n]) / B[3, n], 2))) - (B[6, n] * l) + B[7, n];
        var offset = (C[0, n] / 2 * k * (1 - Math.Tanh(C[1, n] * (l - C[2, n] - (Math.Pow(C[3, n], k) / C[4, n])))))
            + (C[5, n] * Math.Pow(k, C[6, n]));
        var unlimited = Blend(near, reference + offset, D[0, n] + (D[1, n] * Math.Sqrt(k)));
        return Blend(unlimited, NominalValues.FreeSpaceDbuvm(distanceKm), 8);
    }

    /// <summary>A smooth minimum, softer as <paramref name="p"/> grows.</summary>
    private static double Blend(double x, double y, double p) => -p * Math.Log10(Math.Pow(10, -x / p) + Math.Pow(10, -y / p));
}
