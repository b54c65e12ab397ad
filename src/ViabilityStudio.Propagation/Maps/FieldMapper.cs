using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Grids;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>Works out a transmitter's field over a grid: along radials where the model can, else by a path to each cell.</summary>
internal static class FieldMapper
{
    /// <summary>Water is drawn as finely as the profile's step, unless that takes more cells than this on a side.</summary>
    private const int MostWaterCellsAcross = 8000;

    /// <summary>A great circle strays outside the box of its ends by less than this share of the box.</summary>
    private const double WaterMarginShare = 0.03;

    /// <param name="source">It may lie inside the grid or outside.</param>
    /// <param name="wantedCells">One for each cell of the grid.</param>
    public static FieldMap Compute(MapSource source, MapGrid grid, bool[] wantedCells, MapSettings settings, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(wantedCells.Length, grid.Cells);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(settings.ProfileStepM);
        var fieldsDbuvm = GC.AllocateUninitializedArray<float>(grid.Cells);
        Array.Fill(fieldsDbuvm, float.NaN);
        var crew = new Crew(settings.Threads, cancellation);
        var surfaces = SurfaceMap.Of(settings.Layers, WaterGrid(source.Location, grid, settings.ProfileStepM));
        if (settings.Model is not IRadialModel model)
        {
            var paths = new CellPaths(source, grid, settings, surfaces);
            var rowGaps = new TerrainGap?[grid.Rows];
            crew.Share(grid.Rows, (_, row) => rowGaps[row] = paths.FillRow(row, wantedCells, fieldsDbuvm));
            return new FieldMap(grid, fieldsDbuvm, TerrainGap.Union(rowGaps));
        }

        var fan = new RadialFan(source.Location, grid, wantedCells, settings.ProfileStepM / 1000, settings.RadialStepDeg ?? model.RadialStepDeg, crew);
        var setup = new RadialSetup(
            source.FrequencyMhz,
            source.AntennaHeightM,
            settings.ReceiverHeightM,
            settings.TimePercent,
            settings.LocationPercent,
            fan.StepKm,
            fan.MostSamples,
            source.Location.Latitude);
        var casters = new RadialCaster?[crew.Size];
        var gaps = new TerrainGap?[fan.Radials];

        // A cell between two radials takes from both. Even radials go first, so no two threads meet at a cell.
        var rounds = fan.Interpolates ? 2 : 1;
        for (var round = 0; round < rounds; round++)
        {
            crew.Share(fan.Radials / rounds, (thread, piece) =>
            {
                var radial = (piece * rounds) + round;
                var caster = casters[thread] ??= new RadialCaster(source, settings.Terrain, surfaces, setup, model.CreateSolver(setup));
                gaps[radial] = caster.Cast(fan, radial, fieldsDbuvm);
            });
        }

        return new FieldMap(grid, fieldsDbuvm, TerrainGap.Union(gaps));
    }

    private static MapGrid WaterGrid(GeoPoint site, MapGrid grid, double stepM)
    {
        var (north, south) = (Math.Max(site.Latitude, grid.NorthDeg), Math.Min(site.Latitude, grid.SouthDeg));
        var (west, east) = (Math.Min(site.Longitude, grid.WestDeg), Math.Max(site.Longitude, grid.EastDeg));
        var (acrossDeg, stepDeg) = (Math.Max(north - south, east - west), stepM / 1000 / GreatCircle.KmPerDegree);
        var marginDeg = (WaterMarginShare * acrossDeg) + stepDeg;
        return MapGrid.Holding([new(north + marginDeg, west - marginDeg), new(south - marginDeg, east + marginDeg)], Math.Max(stepDeg, acrossDeg / MostWaterCellsAcross));
    }
}
