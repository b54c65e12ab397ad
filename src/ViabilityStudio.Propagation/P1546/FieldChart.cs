namespace ViabilityStudio.Propagation.P1546;

/// <summary>
/// The land curves for one frequency and one share of the time, as contours read them: 1 kW ERP and a receiver at 10 m.
/// </summary>
internal sealed class FieldChart
{
    /// <summary>The lowest curve.</summary>
    public const double LeastHeightM = 10;

    public const double FarthestKm = 1000;

    private const double GreatestHeightM = 3000;

    /// <summary>Up to here the field is that of free space (P.1546-6, Annex 5, §15).</summary>
    private const double FreeSpaceKm = 0.04;

    private readonly Bracket frequency;
    private readonly double[] fieldsDbuvm;

    public FieldChart(CurveTables tables, double frequencyMhz, int timePercent)
    {
        frequency = Bracket.Of(NominalValues.FrequenciesMhz, frequencyMhz);
        double[] At(int timeIndex) =>
            [.. tables.Land(frequency.Lower, timeIndex).ToArray().Zip(tables.Land(frequency.Lower + 1, timeIndex).ToArray(), frequency.Between)];

        fieldsDbuvm = timePercent switch
        {
            10 => At(1),
            50 => At(2),
            90 => [.. At(2).Zip(At(1), (median, tenth) => (2 * median) - tenth)],
            _ => throw new ArgumentOutOfRangeException(nameof(timePercent), timePercent, "A chart is for 10, 50 or 90 % of the time."),
        };
    }

    public double FieldDbuvm(double heightM, double distanceKm)
    {
        var height = Place(heightM);
        if (distanceKm < 1)
        {
            var share = Math.Log(distanceKm / FreeSpaceKm) / Math.Log(1 / FreeSpaceKm);
            return share <= 0
                ? NominalValues.FreeSpaceDbuvm(distanceKm)
                : double.Lerp(NominalValues.FreeSpaceDbuvm(FreeSpaceKm), AtNominal(height, 0), share);
        }

        var distance = Bracket.Of(NominalValues.DistancesKm, distanceKm);
        return distance.Between(AtNominal(height, distance.Lower), AtNominal(height, distance.Lower + 1));
    }

    /// <summary>The farthest distance at which the field is still <paramref name="fieldDbuvm"/>, up to <see cref="FarthestKm"/>.</summary>
    public double ReachKm(double heightM, double fieldDbuvm)
    {
        var height = Place(heightM);
        var distancesKm = NominalValues.DistancesKm;
        var outerDbuvm = AtNominal(height, distancesKm.Length - 1);
        if (outerDbuvm >= fieldDbuvm)
        {
            return FarthestKm;
        }

        for (var index = distancesKm.Length - 2; index >= -1; index--)
        {
            var innerKm = index < 0 ? FreeSpaceKm : distancesKm[index];
            var innerDbuvm = index < 0 ? NominalValues.FreeSpaceDbuvm(FreeSpaceKm) : AtNominal(height, index);
            if (innerDbuvm >= fieldDbuvm)
            {
                return innerKm * Math.Pow(distancesKm[index + 1] / innerKm, (innerDbuvm - fieldDbuvm) / (innerDbuvm - outerDbuvm));
            }

            outerDbuvm = innerDbuvm;
        }

        return Math.Pow(10, (NominalValues.FreeSpaceDbuvm(1) - fieldDbuvm) / 20);
    }

    /// <summary>A height under 10 m is an extrapolation from the two lowest curves, and an offset.</summary>
    private (Bracket Curves, double OffsetDb) Place(double heightM) => heightM >= LeastHeightM
        ? (Bracket.Of(NominalValues.HeightsM, Math.Min(heightM, GreatestHeightM)), 0)
        : (new Bracket(0, LowHeights.Share(heightM)), frequency.Between(LowHeights.OffsetDb(frequency.Lower, heightM), LowHeights.OffsetDb(frequency.Lower + 1, heightM)));

    private double AtNominal((Bracket Curves, double OffsetDb) place, int distanceIndex)
    {
        var height = place.Curves;
        var row = NominalValues.DistancesKm.Length;
        var fieldDbuvm = height.Between(fieldsDbuvm[(height.Lower * row) + distanceIndex], fieldsDbuvm[((height.Lower + 1) * row) + distanceIndex]);

        // Only extrapolation above the highest curve can pass free space.
        return height.Share > 1 ? Math.Min(fieldDbuvm, NominalValues.FreeSpaceDbuvm(NominalValues.DistancesKm[distanceIndex])) : fieldDbuvm + place.OffsetDb;
    }
}
