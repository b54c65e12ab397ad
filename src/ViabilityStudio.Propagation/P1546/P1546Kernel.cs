namespace ViabilityStudio.Propagation.P1546;

/// <summary>
/// The steps of ITU-R P.1546-6 in their order, for one frequency and time, on one thread. It leaves out the adjustment for
/// climate (Annex 7), and takes the station as the transmitter whichever end is higher (Annex 5, §1.1).
/// </summary>
internal sealed class P1546Kernel
{
    private readonly double frequencyMhz;
    private readonly double seaEnhancementDb;
    private readonly CurveReader land;
    private readonly CurveReader? coldSea;
    private readonly CurveReader? warmSea;
    private readonly ClearanceCorrection clearance;
    private readonly ScatterFloor scatter;
    private readonly TerminalCorrections terminals;

    /// <param name="tables">Where they have no sea curves, the land curves are read over water.</param>
    /// <param name="frequencyMhz">From 30 to 4000.</param>
    /// <param name="timePercent">From 1 to 50.</param>
    public P1546Kernel(CurveTables tables, double frequencyMhz, double timePercent)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(timePercent, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(timePercent, 50);
        this.frequencyMhz = frequencyMhz;
        seaEnhancementDb = SeaRules.FullEnhancementDb(timePercent);
        land = new CurveReader(tables, Medium.Land, frequencyMhz, timePercent);
        coldSea = tables.HasSea ? new CurveReader(tables, Medium.ColdSea, frequencyMhz, timePercent) : null;
        warmSea = tables.HasSea ? new CurveReader(tables, Medium.WarmSea, frequencyMhz, timePercent) : null;
        clearance = new ClearanceCorrection(frequencyMhz);
        scatter = new ScatterFloor(frequencyMhz, timePercent);
        terminals = new TerminalCorrections(frequencyMhz);
    }

    /// <summary>The basic transmission loss behind a field for 1 kW ERP (§17).</summary>
    public double LossDb(double fieldDbuvm) => 139.3 - fieldDbuvm + (20 * Math.Log10(frequencyMhz));

    public P1546Result Predict(in P1546Inputs path) => Predict(path, CurveDistance.Of(path.DistanceKm));

    public P1546Result Predict(in P1546Inputs path, in CurveDistance distance)
    {
        var slant = SlantPath.Of(path);
        var slopeDb = slant.CorrectionDb(path.DistanceKm);
        var result = new P1546Result
        {
            HeightM = TransmitterHeight.ForCurvesM(path),
            CeilingDbuvm = distance.FreeSpaceDbuvm + (path.SeaShare * distance.SeaGrowth * seaEnhancementDb) + slopeDb,
            LocationDb = LocationSpread.CorrectionDb(path, frequencyMhz),
        };

        double medianDbuvm;
        if (path.DistanceKm <= SlantPath.FreeSpaceKm)
        {
            medianDbuvm = slant.FreeSpaceDbuvm(path.DistanceKm);
        }
        else
        {
            result.SlopeDb = path.DistanceKm < 1 ? slant.CorrectionDb(1) : slopeDb;
            var correctedDbuvm = CorrectedDbuvm(path, distance, ref result);
            medianDbuvm = path is { DistanceKm: < 1, TransmitterHeightM: not null } ? slant.ShortPathDbuvm(path.DistanceKm, correctedDbuvm) : correctedDbuvm;
        }

        result.FieldDbuvm = Math.Min(medianDbuvm + result.LocationDb, result.CeilingDbuvm);
        return result;
    }

    private double CorrectedDbuvm(in P1546Inputs path, in CurveDistance distance, ref P1546Result result)
    {
        var fieldDbuvm = CurvesDbuvm(path, distance, result.HeightM, result.CeilingDbuvm);
        result.CurvesDbuvm = fieldDbuvm;
        if (path.ReceiverClearanceDeg is { } receiverDeg)
        {
            result.ClearanceDb = clearance.Db(receiverDeg);
            fieldDbuvm += result.ClearanceDb;
            if (path.TransmitterClearanceDeg is { } transmitterDeg)
            {
                var floorDbuvm = scatter.FieldDbuvm(distance, transmitterDeg + receiverDeg);
                (result.ScatterDbuvm, fieldDbuvm) = (floorDbuvm, Math.Max(fieldDbuvm, floorDbuvm));
            }
        }

        result.ReceiverHeightDb = terminals.ReceiverDb(path, result.HeightM);
        result.TransmitterClutterDb = path is { TransmitterHeightM: { } mastM, TransmitterClutterM: { } clutterM } ? terminals.TransmitterDb(mastM, clutterM) : 0;
        return fieldDbuvm + result.ReceiverHeightDb + result.TransmitterClutterDb + result.SlopeDb;
    }

    private double CurvesDbuvm(in P1546Inputs path, in CurveDistance distance, double heightM, double ceilingDbuvm)
    {
        if (path.SeaShare <= 0 || (path.WarmSea ? warmSea : coldSea) is not { } sea)
        {
            return land.FieldDbuvm(heightM, distance, ceilingDbuvm);
        }

        var seaDbuvm = sea.FieldDbuvm(Math.Max(heightM, TransmitterHeight.LeastOverSeaM), distance, ceilingDbuvm);
        return path.SeaShare >= 1 ? seaDbuvm : SeaRules.MixedDbuvm(land.FieldDbuvm(heightM, distance, ceilingDbuvm), seaDbuvm, path.SeaShare);
    }
}
