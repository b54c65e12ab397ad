using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.P1812.Radials;

/// <summary>
/// P.1812 along a radial. Hulls and running sums give the geometry that an exact path would, and the kernel's own steps do
/// the rest.
/// </summary>
internal sealed class P1812Solver : IAimedSolver
{
    private readonly RadialSetup setup;
    private readonly P1812Kernel kernel;

    /// <summary>Only for a time above 50 %.</summary>
    private readonly P1812Kernel? median;
    private readonly double radiusKm;
    private readonly double[] distancesKm;
    private readonly PathLength[] lengths;
    private readonly LandInfluence[] inland;
    private readonly SphericalEarth earth;
    private readonly Skyline flat;
    private readonly Skyline bare;
    private readonly Skyline cluttered;

    /// <summary>The median has no use for it.</summary>
    private readonly Skyline? anomalous;
    private readonly RidgeChain ridges;
    private readonly Shores shores;
    private (double LandKm, double InlandKm, LandInfluence Influence) shore = (double.NaN, double.NaN, default);

    /// <summary>How far the latitude of a path's centre is from the transmitter's, in degrees, as a parabola in the path's length.</summary>
    private (double PerKm, double PerSquareKm) drift;
    private bool hasWater;
    private bool hasClutter;

    public P1812Solver(RadialSetup setup)
    {
        this.setup = setup;
        kernel = KernelAt(ItuConventions.FoldedTimePercent(setup.TimePercent));
        median = setup.TimePercent > ItuConventions.MedianPercent ? KernelAt(ItuConventions.MedianPercent) : null;
        radiusKm = kernel.Inputs.MedianRadiusKm;
        distancesKm = [.. Enumerable.Range(0, setup.MostSamples).Select(index => index * setup.StepKm)];
        lengths = Array.ConvertAll(distancesKm, PathLength.Of);
        inland = Array.ConvertAll(distancesKm, km => LandInfluence.Of(km, km));
        earth = new SphericalEarth(kernel.Inputs.FrequencyGhz);
        (flat, bare, cluttered) = (SkylineAt(double.PositiveInfinity), SkylineAt(radiusKm), SkylineAt(radiusKm));
        anomalous = setup.TimePercent == ItuConventions.MedianPercent ? null : SkylineAt(P1812Inputs.AnomalousRadiusKm);
        (ridges, shores) = (new RidgeChain(setup.MostSamples), new Shores(setup.StepKm, setup.MostSamples));

        P1812Kernel KernelAt(double timePercent) => P1812Model.KernelFor(setup.FrequencyMhz, timePercent, setup.LocationPercent, setup.TransmitterHeightM, setup.ReceiverHeightM);

        Skyline SkylineAt(double earthKm) => new(setup.StepKm, setup.MostSamples, earthKm);
    }

    public void Aim(double azimuthDeg)
    {
        var (sin, cos) = double.SinCosPi(azimuthDeg / 180);
        drift = (cos / (2 * GreatCircle.KmPerDegree), -double.TanPi(setup.LatitudeDeg / 180) * sin * sin / (8 * GreatCircle.KmPerDegree * GreatCircle.RadiusKm));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces, ReadOnlySpan<bool> wanted, Span<float> fieldsDbuvm)
    {
        Start(groundM, surfaces);
        var (v1, v2) = (0.0, 0.0);
        for (var index = 1; index < groundM.Length; index++)
        {
            // The moments of the ground line, with distances in steps.
            var (beforeM, hereM) = (groundM[index - 1], groundM[index]);
            (v1, v2) = (v1 + beforeM + hereM, v2 + (hereM * ((3 * index) - 1)) + (beforeM * ((3 * index) - 2)));
            var surface = surfaces.IsEmpty ? Surface.Open : surfaces[index];
            if (hasWater)
            {
                shores.Add(index, groundM, surface);
            }

            if (wanted[index])
            {
                fieldsDbuvm[index] = (float)FieldDbuvm(groundM[..(index + 1)], GroundLine.FromMoments(v1, v2, index), surface == Surface.Water ? Zone.Sea : Zone.Inland);
            }

            flat.Pass(index, hereM);
            bare.Pass(index, hereM);
            if (hasClutter)
            {
                hereM += ItuConventions.ClutterM(surface);
                cluttered.Pass(index, hereM);
            }

            anomalous?.Pass(index, hereM);
        }
    }

    private void Start(ReadOnlySpan<double> groundM, ReadOnlySpan<Surface> surfaces)
    {
        (hasWater, hasClutter) = (false, false);
        foreach (var surface in surfaces)
        {
            hasWater |= surface == Surface.Water;
            hasClutter |= ItuConventions.ClutterM(surface) > 0;
        }

        var antennaM = groundM[0] + setup.TransmitterHeightM;
        flat.Start(antennaM);
        bare.Start(antennaM);
        cluttered.Start(antennaM);
        anomalous?.Start(antennaM);
        ridges.Clear();
        shores.Add(0, groundM, hasWater ? surfaces[0] : Surface.Open);
    }

    /// <param name="groundM">Up to the receiver.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FieldDbuvm(ReadOnlySpan<double> groundM, GroundLine fitted, Zone atReceiver)
    {
        var last = groundM.Length - 1;
        var antennas = new GroundLine(groundM[0] + setup.TransmitterHeightM, groundM[last] + setup.ReceiverHeightM);
        var sighting = bare.Sight(last, antennas.EndM);
        var (transmitter, receiver) = sighting.Horizons(distancesKm.AsSpan(0, last + 1), antennas, radiusKm, shores.CoastsKm);
        var seaShare = double.MinNative(1, shores.Runs.SeaKm / distancesKm[last]);
        var land = seaShare > 0 ? ShoreInfluence() : inland[last];
        var latitudeDeg = setup.LatitudeDeg + (distancesKm[last] * (drift.PerKm + (distancesKm[last] * drift.PerSquareKm)));
        var path = new PathOutline(lengths[last], kernel.Climate(land, latitudeDeg), seaShare, transmitter, receiver);

        var (highestM, fromStart, fromEnd) = flat.Obstruction(last, antennas.EndM);
        var line = fitted.Lowered(highestM, fromStart, fromEnd, groundM[0], groundM[last]);
        var aboveSphere = new GroundLine(antennas.StartM - line.StartM, antennas.EndM - line.EndM);
        var medianDb = DiffractionDb(last, hasClutter ? cluttered.Sight(last, antennas.EndM) : sighting, aboveSphere, seaShare, radiusKm);
        var atTimeDb = anomalous is null
            ? medianDb
            : double.Lerp(medianDb, DiffractionDb(last, anomalous.Sight(last, antennas.EndM), aboveSphere, seaShare, P1812Inputs.AnomalousRadiusKm), path.Climate.TimeWeight);

        var ground = new Receiving(groundM, fitted, sighting, atReceiver);
        var fieldDbuvm = Combine(kernel, path, ground, medianDb, atTimeDb);
        return median is null
            ? fieldDbuvm
            : ItuConventions.Mirrored(Combine(median, path with { Climate = median.Climate(land, latitudeDeg) }, ground, medianDb, medianDb), fieldDbuvm);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double DiffractionDb(int last, in Sighting sighting, GroundLine aboveSphere, double seaShare, double earthKm)
    {
        var (lengthKm, wavelengthM) = (distancesKm[last], kernel.Inputs.WavelengthM);
        var sphereDb = (earth with { SeaShare = seaShare }).LossDb(lengthKm, aboveSphere.StartM, aboveSphere.EndM, earthKm);
        var smoothDb = sphereDb > 0 ? SmoothSighting.Of(last, setup.StepKm, aboveSphere, earthKm).LossDb(lengthKm, wavelengthM) : 0;
        return new DeltaBullington(sighting.LossDb(lengthKm, wavelengthM), smoothDb, sphereDb).LossDb;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Combine(P1812Kernel at, in PathOutline path, in Receiving ground, double medianDb, double atTimeDb)
    {
        var (sight, angleMrad) = (at.Sight(path), path.AngleMrad(radiusKm));

        // From β0 on, the part that varies only adds loss, and a duct that loses more than diffraction does is not used.
        var ductingDb = at.Ducting.FixedDb(path);
        if (path.Climate.IsAnomalous || ductingDb <= sight.AtTimeDb + atTimeDb)
        {
            ductingDb += at.Ducting.VariableDb(path, DuctGroundOf(path, ground));
        }

        var blend = Blend.Of(path, new Mechanisms(sight, medianDb, atTimeDb, ductingDb, at.Troposcatter.LossDb(path.Length, angleMrad)), angleMrad);
        return at.FieldDbuvm(at.AtLocationsDb(blend, sight, ground.Zone, receiverClutterM: 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DuctGround DuctGroundOf(in PathOutline path, in Receiving ground)
    {
        var line = DuctGround.LineOf(ground.Fitted, ground.GroundM);
        var highestM = ridges.HighestM(ground.GroundM, ground.Sighting.TransmitterIndex, ground.Sighting.ReceiverIndex, (line.EndM - line.StartM) / (ground.GroundM.Length - 1));
        return new DuctGround(path.Transmitter.AntennaM - line.StartM, path.Receiver.AntennaM - line.EndM, highestM - line.StartM);
    }

    private LandInfluence ShoreInfluence()
    {
        var (landKm, inlandKm) = (shores.Runs.LongestLandKm, shores.Runs.LongestInlandKm);
        if (landKm != shore.LandKm || inlandKm != shore.InlandKm)
        {
            shore = (landKm, inlandKm, LandInfluence.Of(landKm, inlandKm));
        }

        return shore.Influence;
    }

    /// <summary>What is known of the ground up to one receiver.</summary>
    private readonly ref struct Receiving(ReadOnlySpan<double> groundM, GroundLine fitted, Sighting sighting, Zone zone)
    {
        public ReadOnlySpan<double> GroundM { get; } = groundM;

        public GroundLine Fitted { get; } = fitted;

        public Sighting Sighting { get; } = sighting;

        public Zone Zone { get; } = zone;
    }
}
