using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Formats.Text;

/// <summary>UTM to SIRGAS 2000 degrees. It stands apart from <see cref="Utm"/> so that reading degrees never loads ProjNET.</summary>
internal static class UtmProjection
{
    private static readonly Dictionary<(int Zone, bool IsNorth, bool IsSad69), MathTransform> Transforms = [];

    public static GeoPoint ToPlace(int zone, bool isNorth, bool isSad69, double eastingM, double northingM)
    {
        // ProjNET does not promise that a transform can be shared between threads.
        lock (Transforms)
        {
            if (!Transforms.TryGetValue((zone, isNorth, isSad69), out var transform))
            {
                var grid = ProjectedCoordinateSystem.WGS84_UTM(zone, isNorth);
                transform = new CoordinateTransformationFactory().CreateFromCoordinateSystems(isSad69 ? OnSad69(grid) : grid, GeographicCoordinateSystem.WGS84).MathTransform;
                Transforms.Add((zone, isNorth, isSad69), transform);
            }

            var (longitude, latitude) = transform.Transform(eastingM, northingM);
            return new GeoPoint(latitude, longitude);
        }
    }

    /// <summary>With IBGE's shift to SIRGAS 2000 (EPSG operation 15485), which is good to 5 m.</summary>
    private static ProjectedCoordinateSystem OnSad69(ProjectedCoordinateSystem grid)
    {
        var factory = new CoordinateSystemFactory();
        var ellipsoid = factory.CreateFlattenedSphere("GRS 1967 Modified", 6_378_160, 298.25, LinearUnit.Metre);
        var datum = factory.CreateHorizontalDatum("SAD69", DatumType.HD_Geocentric, ellipsoid, new Wgs84ConversionInfo(-67.35, 3.88, -38.22, 0, 0, 0, 0));
        var degrees = factory.CreateGeographicCoordinateSystem(
            "SAD69", AngularUnit.Degrees, datum, PrimeMeridian.Greenwich, new AxisInfo("Lon", AxisOrientationEnum.East), new AxisInfo("Lat", AxisOrientationEnum.North));
        return factory.CreateProjectedCoordinateSystem("SAD69 / UTM", degrees, grid.Projection, LinearUnit.Metre, grid.GetAxis(0), grid.GetAxis(1));
    }
}
