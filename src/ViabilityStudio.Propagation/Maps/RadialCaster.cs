using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Grids;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>One thread's work on a map: reads the ground of a radial, has it solved, and hands the fields to the cells.</summary>
internal sealed class RadialCaster(MapSource source, ITerrain terrain, SurfaceMap? surfaceMap, RadialSetup setup, IRadialSolver solver)
{
    private readonly CellReceivers receivers = new(terrain);
    private readonly GeoPoint[] places = new GeoPoint[setup.MostSamples];
    private readonly double[] groundM = new double[setup.MostSamples];
    private readonly Surface[] surfaces = new Surface[setup.MostSamples];
    private readonly bool[] wanted = new bool[setup.MostSamples];
    private readonly float[] fieldsDbuvm = new float[setup.MostSamples];

    /// <returns>What the terrain lacks up to the radial's last cell.</returns>
    public TerrainGap? Cast(RadialFan fan, int radial, float[] cellsDbuvm)
    {
        Array.Clear(wanted);
        var samples = fan.Mark(radial, wanted) + 1;
        if (samples == 1)
        {
            return null;
        }

        var azimuthDeg = fan.AzimuthDeg(radial);
        new Ray(source.Location, azimuthDeg).Trace(0, setup.StepKm, places.AsSpan(0, samples));
        var known = ReadGround(samples);
        var erp = source.Radiation(azimuthDeg);
        var solved = double.IsNaN(erp.ErpDbk) ? 0 : wanted.AsSpan(0, known).LastIndexOf(true) + 1;
        var gap = known == samples ? null : TerrainGap.At(terrain, Lacking(known, samples));
        surfaceMap?.Read(places.AsSpan(0, solved), surfaces);
        var covers = surfaces.AsSpan(0, surfaceMap is null ? 0 : solved);
        if (solved > 0 && solver is IReceiverSolver beside && !fan.Interpolates)
        {
            beside.Load(groundM.AsSpan(0, solved), covers);
            Array.Clear(fieldsDbuvm);
            AddErp(erp, solved);
            return receivers.Solve(beside, fan, radial, places.AsSpan(0, solved), fieldsDbuvm, cellsDbuvm) is { } endGap ? TerrainGap.Union([gap, endGap]) : gap;
        }

        if (solved > 0)
        {
            (solver as IAimedSolver)?.Aim(azimuthDeg);
            solver.Solve(groundM.AsSpan(0, solved), covers, wanted.AsSpan(0, solved), fieldsDbuvm.AsSpan(0, solved));
            AddErp(erp, solved);
        }

        fieldsDbuvm.AsSpan(solved..samples).Fill(float.NaN);
        fan.Spread(radial, fieldsDbuvm, cellsDbuvm);
        return gap;
    }

    /// <returns>How many samples come before the first without a height.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadGround(int samples)
    {
        for (var index = 0; index < samples; index++)
        {
            groundM[index] = index == 0 && source.GroundM is { } surveyedM ? surveyedM : terrain.HeightM(places[index].Latitude, places[index].Longitude);
            if (double.IsNaN(groundM[index]))
            {
                return index;
            }
        }

        return samples;
    }

    /// <summary>The first place without a height in each one-degree square.</summary>
    private IEnumerable<GeoPoint> Lacking(int from, int samples)
    {
        TileId? named = null;
        for (var index = from; index < samples; index++)
        {
            var (latitude, longitude) = places[index];
            if (TileId.Holding(latitude, longitude) is var tile && tile != named && double.IsNaN(terrain.HeightM(latitude, longitude)))
            {
                named = tile;
                yield return places[index];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddErp(RadialErp erp, int samples)
    {
        var departure = new Departure(groundM[0] + setup.TransmitterHeightM);
        for (var index = 1; index < samples; index++)
        {
            if (erp.ByDownDeg is null)
            {
                fieldsDbuvm[index] += (float)erp.ErpDbk;
                continue;
            }

            if (wanted[index])
            {
                fieldsDbuvm[index] += (float)erp.ByDownDeg(departure.DownDeg(index * setup.StepKm, groundM[index] + setup.ReceiverHeightM));
            }

            departure.Pass(index * setup.StepKm, groundM[index]);
        }
    }
}
