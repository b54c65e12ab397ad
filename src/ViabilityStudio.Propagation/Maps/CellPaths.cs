using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Grids;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>Maps a model that shares no work along radials, by the exact path to the centre of each cell.</summary>
internal sealed class CellPaths(MapSource source, MapGrid grid, MapSettings settings, SurfaceMap? surfaceMap)
{
    /// <returns>What the terrain lacks on the way to the row's wanted cells.</returns>
    public TerrainGap? FillRow(int row, bool[] wantedCells, float[] cellsDbuvm)
    {
        var gaps = new List<TerrainGap?>();
        for (var column = 0; column < grid.Columns; column++)
        {
            var cell = (row * grid.Columns) + column;
            if (wantedCells[cell])
            {
                var field = FieldDbuvm(grid.Centre(row, column));
                gaps.Add(field.Gap);
                cellsDbuvm[cell] = field.Gap is null ? (float)field.Value : float.NaN;
            }
        }

        return TerrainGap.Union(gaps);
    }

    /// <summary>As on a radial, a place within one step of the antenna is taken at one step, where the field is finite.</summary>
    private Surveyed<double> FieldDbuvm(GeoPoint place)
    {
        var (azimuthDeg, stepKm) = (GreatCircle.AzimuthDeg(source.Location, place), settings.ProfileStepM / 1000);
        var (ray, lengthKm) = (new Ray(source.Location, azimuthDeg), Math.Max(stepKm, GreatCircle.DistanceKm(source.Location, place)));
        var cut = settings.Terrain.Along(ray, 0, lengthKm, (int)Math.Ceiling(lengthKm / stepKm));
        if (cut.Gap is { } gap)
        {
            return gap;
        }

        var profile = cut.Value;
        profile.HeightsM[0] = source.GroundM ?? profile.HeightsM[0];
        var path = new RadioPath(profile, source.FrequencyMhz, source.AntennaHeightM, settings.ReceiverHeightM)
        {
            TimePercent = settings.TimePercent,
            LocationPercent = settings.LocationPercent,
            LatitudeDeg = (source.Location.Latitude + place.Latitude) / 2,
            Surfaces = SurfacesAlong(ray, profile),
        };
        var erp = source.Radiation(azimuthDeg);
        return double.IsNaN(erp.ErpDbk) ? double.NaN : settings.Model.FieldDbuvm(path) + (erp.ByDownDeg?.Invoke(DownDeg(profile)) ?? erp.ErpDbk);
    }

    private Surface[]? SurfacesAlong(Ray ray, Profile profile)
    {
        if (surfaceMap is null)
        {
            return null;
        }

        var (places, surfaces) = (new GeoPoint[profile.Steps + 1], new Surface[profile.Steps + 1]);
        ray.Trace(0, profile.StepKm, places);
        surfaceMap.Read(places, surfaces);
        return surfaces;
    }

    private double DownDeg(Profile profile)
    {
        var departure = new Departure(profile.HeightsM[0] + source.AntennaHeightM);
        for (var index = 1; index < profile.Steps; index++)
        {
            departure.Pass(index * profile.StepKm, profile.HeightsM[index]);
        }

        return departure.DownDeg(profile.LengthKm, profile.HeightsM[^1] + settings.ReceiverHeightM);
    }
}
