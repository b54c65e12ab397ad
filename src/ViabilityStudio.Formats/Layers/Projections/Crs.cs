using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace ViabilityStudio.Formats.Layers.Projections;

/// <summary>A coordinate system that the product reads: degrees or UTM, on one of Brazil's datums. X is east and Y is north.</summary>
/// <param name="UtmZone">Negative in the south; 0 for degrees.</param>
internal sealed record Crs(Datum Datum, int UtmZone = 0)
{
    public const string Supported = "degrees or UTM on SIRGAS 2000, WGS 84 or SAD 69";

    /// <summary>The product's own.</summary>
    public static Crs Degrees { get; } = new(Datum.Sirgas2000);

    /// <summary>Null for any other system.</summary>
    public static Crs? OfEpsg(int code) => code switch
    {
        4326 or 4979 or 4674 or 4989 => Degrees,
        4618 or 4291 or 5527 => new(Datum.Sad69),
        >= 32601 and <= 32660 => new(Datum.Sirgas2000, code - 32600),
        >= 32701 and <= 32760 => new(Datum.Sirgas2000, 32700 - code),
        >= 31971 and <= 31976 => new(Datum.Sirgas2000, code - 31954),
        >= 31977 and <= 31985 => new(Datum.Sirgas2000, 31960 - code),
        6210 or 6211 => new(Datum.Sirgas2000, code - 6187),
        5396 => new(Datum.Sirgas2000, -26),
        >= 29168 and <= 29172 => new(Datum.Sad69, code - 29150),
        >= 29187 and <= 29195 => new(Datum.Sad69, 29170 - code),
        >= 29118 and <= 29122 => new(Datum.Sad69, code - 29100),
        >= 29177 and <= 29185 => new(Datum.Sad69, 29160 - code),
        _ => null,
    };

    /// <summary>From this system to longitude and latitude on SIRGAS 2000.</summary>
    public MathTransform ToDegrees() => Between(this, Degrees);

    public MathTransform FromDegrees() => Between(Degrees, this);

    private static MathTransform Between(Crs from, Crs to) =>
        new CoordinateTransformationFactory().CreateFromCoordinateSystems(from.Build(), to.Build()).MathTransform;

    private CoordinateSystem Build()
    {
        var factory = new CoordinateSystemFactory();
        var geographic = Datum == Datum.Sad69 ? Sad69(factory) : GeographicCoordinateSystem.WGS84;
        return UtmZone == 0 ? geographic : factory.CreateProjectedCoordinateSystem(
            "UTM",
            geographic,
            ProjectedCoordinateSystem.WGS84_UTM(Math.Abs(UtmZone), UtmZone > 0).Projection,
            LinearUnit.Metre,
            new AxisInfo("East", AxisOrientationEnum.East),
            new AxisInfo("North", AxisOrientationEnum.North));
    }

    /// <summary>The shift is IBGE's, registered as EPSG:15485.</summary>
    private static GeographicCoordinateSystem Sad69(CoordinateSystemFactory factory) => factory.CreateGeographicCoordinateSystem(
        "SAD 69",
        AngularUnit.Degrees,
        factory.CreateHorizontalDatum(
            "SAD 69",
            DatumType.HD_Geocentric,
            factory.CreateFlattenedSphere("GRS 1967 Modified", 6378160, 298.25, LinearUnit.Metre),
            new Wgs84ConversionInfo(-67.35, 3.88, -38.22, 0, 0, 0, 0)),
        PrimeMeridian.Greenwich,
        new AxisInfo("Lon", AxisOrientationEnum.East),
        new AxisInfo("Lat", AxisOrientationEnum.North));
}
