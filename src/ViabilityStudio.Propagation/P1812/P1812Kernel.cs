using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.P1546;

namespace ViabilityStudio.Propagation.P1812;

/// <summary>The steps of ITU-R P.1812 in their order, for outdoor reception. ΔN and N0 are inputs: ITU's maps of them are not read.</summary>
internal sealed class P1812Kernel
{
    private readonly double frequencyDb;
    private readonly double logTime;
    private readonly double timeDeviate;
    private readonly double locationDeviate;

    public P1812Kernel(P1812Inputs inputs)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(inputs.TimePercent, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(inputs.TimePercent, 50);
        (Inputs, Ducting, Troposcatter) = (inputs, new Ducting(inputs), new Troposcatter(inputs));
        (frequencyDb, logTime) = (20 * Math.Log10(inputs.FrequencyGhz), Math.Log10(inputs.TimePercent));
        (timeDeviate, locationDeviate) = (InverseNormal.Exceeded(inputs.TimePercent), InverseNormal.Exceeded(inputs.LocationPercent));
    }

    public P1812Inputs Inputs { get; }

    public Ducting Ducting { get; }

    public Troposcatter Troposcatter { get; }

    public P1812Result Predict(ZonedProfile profile)
    {
        var (distancesKm, groundM, radiusKm) = (profile.DistancesKm, profile.GroundM, Inputs.MedianRadiusKm);
        var zones = ZoneRuns.Of(distancesKm, profile.Zones);
        var climate = Climate(LandInfluence.Of(zones.LongestLandKm, zones.LongestInlandKm), profile.CentreLatitudeDeg);
        var antennas = new GroundLine(groundM[0] + Inputs.TransmitterHeightM, groundM[^1] + Inputs.ReceiverHeightM);
        var sighting = Sighting.Over(distancesKm, groundM, antennas, radiusKm);
        var coastsKm = (profile.Zones[0] == Zone.Sea ? 0 : profile.TransmitterCoastKm, profile.Zones[^1] == Zone.Sea ? 0 : profile.ReceiverCoastKm);
        var (transmitter, receiver) = sighting.Horizons(distancesKm, antennas, radiusKm, coastsKm);
        var path = new PathOutline(PathLength.Of(distancesKm[^1]), climate, Math.Min(1, zones.SeaKm / distancesKm[^1]), transmitter, receiver);

        var fitted = GroundLine.Fit(distancesKm, groundM);
        var line = fitted.ForDiffraction(distancesKm, groundM, antennas);
        var aboveSphere = new GroundLine(antennas.StartM - line.StartM, antennas.EndM - line.EndM);
        var median = DeltaBullington.Over(profile, Inputs, antennas, aboveSphere, path.SeaShare, radiusKm);
        var anomalous = DeltaBullington.Over(profile, Inputs, antennas, aboveSphere, path.SeaShare, P1812Inputs.AnomalousRadiusKm);
        var ductGround = DuctGround.Of(profile, fitted, antennas, sighting);
        var angleMrad = path.AngleMrad(radiusKm);
        var mechanisms = new Mechanisms(
            Sight(path),
            median.LossDb,
            double.Lerp(median.LossDb, anomalous.LossDb, climate.TimeWeight),
            Ducting.FixedDb(path) + Ducting.VariableDb(path, ductGround),
            Troposcatter.LossDb(path.Length, angleMrad));
        var blend = Blend.Of(path, mechanisms, angleMrad);
        var lossDb = AtLocationsDb(blend, mechanisms.Sight, profile.Zones[^1], profile.ClutterM[^1]);
        return new P1812Result(zones, path, line, ductGround, median, anomalous, mechanisms, blend, lossDb, FieldDbuvm(lossDb));
    }

    public RadioClimate Climate(LandInfluence land, double centreLatitudeDeg) => RadioClimate.Of(land, centreLatitudeDeg, logTime, timeDeviate);

    public LineOfSight Sight(in PathOutline path) => LineOfSight.Of(path, frequencyDb, logTime);

    /// <summary>Lb: the blended loss at the share of locations asked for, and never less than in line of sight (§4.7 to §4.9).</summary>
    public double AtLocationsDb(in Blend blend, in LineOfSight sight, Zone atReceiver, double receiverClutterM)
    {
        var deviationDb = atReceiver == Zone.Sea ? 0 : Inputs.LocationDeviationDb
            ?? (LocationSpread.OverSquareDb(Inputs.FrequencyGhz, Inputs.ResolutionM) * Math.Clamp(1 - ((Inputs.ReceiverHeightM - receiverClutterM) / 10), 0, 1));
        return Math.Max(sight.AtTimeDb, blend.LossDb - (locationDeviate * deviationDb));
    }

    /// <summary>For 1 kW ERP. The constant is 0.06 dB from that of P.1546, and each model keeps its own.</summary>
    public double FieldDbuvm(double lossDb) => 199.36 + frequencyDb - lossDb;
}
