namespace ViabilityStudio.Propagation.P1546;

/// <summary>
/// Reads the curves of one medium by distance, height, frequency and time, in that order (ITU-R P.1546-6, Annex 5, §4 to §7).
/// It keeps the terms of the last height, which along a radial seldom changes, so it serves one thread.
/// </summary>
internal sealed class CurveReader
{
    private readonly CurveTables tables;
    private readonly Medium medium;
    private readonly double frequencyMhz;
    private readonly double seaEnhancementDb;
    private readonly Bracket frequency;
    private readonly Bracket time;
    private readonly double[] lowOffsetsDb = new double[3];
    private double heightM = double.NaN;
    private Bracket height;

    public CurveReader(CurveTables tables, Medium medium, double frequencyMhz, double timePercent)
    {
        (this.tables, this.medium, this.frequencyMhz) = (tables, medium, frequencyMhz);
        seaEnhancementDb = SeaRules.FullEnhancementDb(timePercent);
        frequency = Bracket.Of(NominalValues.FrequenciesMhz, frequencyMhz);
        var lower = timePercent < 10 ? 0 : 1;
        var (from, to) = (InverseNormal.Exceeded(NominalValues.TimesPercent[lower]), InverseNormal.Exceeded(NominalValues.TimesPercent[lower + 1]));
        time = timePercent == 50 ? new Bracket(2, 0) : new Bracket(lower, (from - InverseNormal.Exceeded(timePercent)) / (from - to));
    }

    public double FieldDbuvm(double transmitterM, in CurveDistance distance, double ceilingDbuvm)
    {
        if (transmitterM != heightM)
        {
            Place(transmitterM);
        }

        var lowerDbuvm = AtTime(time.Lower, distance, ceilingDbuvm);
        return time.Share == 0 ? lowerDbuvm : time.Between(lowerDbuvm, AtTime(time.Lower + 1, distance, ceilingDbuvm));
    }

    private static double At(ReadOnlySpan<double> figure, Bracket curves, Bracket distance)
    {
        var lower = (curves.Lower * NominalValues.DistancesKm.Length) + distance.Lower;
        var upper = lower + NominalValues.DistancesKm.Length;
        return curves.Between(distance.Between(figure[lower], figure[lower + 1]), distance.Between(figure[upper], figure[upper + 1]));
    }

    private void Place(double transmitterM)
    {
        heightM = transmitterM;
        if (heightM >= FieldChart.LeastHeightM)
        {
            height = Bracket.Of(NominalValues.HeightsM, heightM);
            return;
        }

        height = new Bracket(0, LowHeights.Share(heightM));
        lowOffsetsDb[frequency.Lower] = LowHeights.OffsetDb(frequency.Lower, heightM);
        lowOffsetsDb[frequency.Lower + 1] = LowHeights.OffsetDb(frequency.Lower + 1, heightM);
    }

    private double AtTime(int timeIndex, in CurveDistance distance, double ceilingDbuvm) =>
        medium != Medium.Land && frequencyMhz < 100 && SeaRules.ClearKm(600, heightM, 10) is var clearAt600Km && distance.CurveKm < clearAt600Km
            ? FromClearSea(distance.CurveKm, SeaRules.ClearKm(frequencyMhz, heightM, 10), clearAt600Km, AtFrequency(timeIndex, CurveDistance.Of(clearAt600Km), ceilingDbuvm), ceilingDbuvm)
            : AtFrequency(timeIndex, distance, ceilingDbuvm);

    private double AtFrequency(int timeIndex, in CurveDistance distance, double ceilingDbuvm)
    {
        var fieldDbuvm = frequency.Between(AtHeight(frequency.Lower, timeIndex, distance, ceilingDbuvm), AtHeight(frequency.Lower + 1, timeIndex, distance, ceilingDbuvm));
        return frequency.Share > 1 ? Math.Min(fieldDbuvm, ceilingDbuvm) : fieldDbuvm;
    }

    private double AtHeight(int frequencyIndex, int timeIndex, in CurveDistance distance, double ceilingDbuvm)
    {
        var figure = tables.Figure(medium, frequencyIndex, timeIndex);
        var fieldDbuvm = At(figure, height, distance.Place);
        return heightM >= FieldChart.LeastHeightM ? Math.Min(fieldDbuvm, ceilingDbuvm)
            : medium == Medium.Land ? fieldDbuvm + lowOffsetsDb[frequencyIndex]
            : LowOverSea(figure, NominalValues.FrequenciesMhz[frequencyIndex], distance, fieldDbuvm + lowOffsetsDb[frequencyIndex], ceilingDbuvm);
    }

    /// <summary>Under 10 m over sea, the field passes from the ceiling to the extrapolated curves, and far away to the rule for land.</summary>
    private double LowOverSea(ReadOnlySpan<double> figure, double nominalMhz, in CurveDistance distance, double byLandRuleDbuvm, double ceilingDbuvm)
    {
        var extrapolated = Bracket.Of(NominalValues.HeightsM, heightM);
        var clearAt20Km = SeaRules.ClearKm(nominalMhz, 20, 10);
        return distance.CurveKm >= clearAt20Km
            ? double.Lerp(byLandRuleDbuvm, At(figure, extrapolated, distance.Place), clearAt20Km / distance.CurveKm)
            : FromClearSea(distance.CurveKm, SeaRules.ClearKm(nominalMhz, heightM, 10), clearAt20Km, At(figure, extrapolated, Bracket.Of(NominalValues.DistancesKm, clearAt20Km)), ceilingDbuvm);
    }

    /// <summary>The ceiling while the water is clear of the ray, and from there a straight line against log distance to a known field.</summary>
    private double FromClearSea(double distanceKm, double clearKm, double farKm, double farDbuvm, double ceilingDbuvm) => distanceKm <= clearKm
        ? ceilingDbuvm
        : Bracket.Of([clearKm, farKm], distanceKm).Between(NominalValues.FreeSpaceDbuvm(clearKm) + (SeaRules.Growth(clearKm) * seaEnhancementDb), farDbuvm);
}
