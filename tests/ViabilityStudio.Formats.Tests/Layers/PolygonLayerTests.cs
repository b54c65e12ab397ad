using System.Text;
using CsCheck;
using ViabilityStudio.Formats.Layers;
using ViabilityStudio.Geo.Coordinates;
using static ViabilityStudio.Formats.Tests.Inputs;
using static ViabilityStudio.Formats.Tests.Layers.Sketch;
using static ViabilityStudio.Testing.Packing;

namespace ViabilityStudio.Formats.Tests.Layers;

public sealed class PolygonLayerTests : IDisposable
{
    /// <summary>A square with a hole, and an island in the hole.</summary>
    private const string Lake = """
        {"type":"MultiPolygon","coordinates":[
          [[[-47.4,-22.4],[-47.0,-22.4],[-47.0,-22.0],[-47.4,-22.0],[-47.4,-22.4]],[[-47.3,-22.3],[-47.3,-22.1],[-47.1,-22.1],[-47.1,-22.3],[-47.3,-22.3]]],
          [[[-47.25,-22.25],[-47.15,-22.25],[-47.15,-22.15],[-47.25,-22.15],[-47.25,-22.25]]]]}
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_polygon_is_a_region_and_a_line_is_none()
    {
        var layer = Read(Collection(Feature("", Lake), Feature("", Line), Feature("", "null")));

        AssertIsLake(layer);
        Assert.Equal((2, 0), (layer.WithoutArea, layer.Repaired));
    }

    [Fact]
    public void A_bow_tie_left_open_becomes_two_triangles()
    {
        var layer = Read("""{"type":"Polygon","coordinates":[[[-48,-23],[-47,-22],[-47,-23],[-48,-22]]]}""");

        Assert.Equal([0.25, 0.25], layer.Regions().Select(region => region.Shape.Area));
        Assert.Equal(1, layer.Repaired);
    }

    [Theory]
    [InlineData(Line, "no polygons")]
    [InlineData("""{"type":"Polygon","coordinates":[[[-23,-48],[-22,-48],[-22,-47]]]}""", "swapped")]
    [InlineData("""{"type":"Polygon","coordinates":[[[-33,-73],[5,-60],[-7,-34.8]]]}""", "swapped")]
    [InlineData("""{"type":"Polygon","coordinates":[[[48,-23],[47,-22],[47,-23]]]}""", "outside Brazil")]
    [InlineData("""{"type":"Polygon","coordinates":[[[288000,7464000],[289000,7464000],[289000,7465000]]]}""", "ogr2ogr -s_srs")]
    [InlineData("""{"type":"Polygon","crs":{"properties":{"name":"EPSG:3857"}},"coordinates":[]}""", "EPSG:3857")]
    [InlineData("""{"type":"Polygon","coordinates":[[["-48","-23"]]]}""", "feature 1")]
    [InlineData("""{"type":"Topology"}""", "not GeoJSON")]
    [InlineData("<kml/>", "line 1")]
    public void What_cannot_be_placed_is_refused_with_the_cause(string json, string cause) => AssertRefused(() => Read(json), "layer.geojson", cause);

    [Fact]
    public void Deep_nesting_is_refused() => AssertRefused(() => Read(new string('[', 100_000)), "nested");

    [Fact]
    public void Damaged_GeoJSON_is_read_or_refused() =>
        AssertDamageIsReadOrRefused("a.geojson", Collection(Feature("\"name\":\"a long name, to be hit\"", Lake)), file => PolygonLayer.Read(new LayerSource([file])));

    [ProgramFact("ogr2ogr")]
    public void Files_that_GDAL_projects_come_back_to_the_same_place()
    {
        const string Sad69 = "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=GRS80 +step +proj=helmert +x=67.35 +y=-3.88 +z=38.22 "
            + "+step +inv +proj=cart +ellps=aust_SA +step +proj=utm +zone=23 +south +ellps=aust_SA";
        AssertIsLake(Converted("degrees.shp"));
        AssertIsLake(Converted("utm.shp", "-t_srs", "EPSG:31983"));
        AssertIsLake(Converted("utm.geojson", "-t_srs", "EPSG:32722"));
        AssertIsLake(Converted("zipped.shp.zip", "-t_srs", "EPSG:31983", "-dim", "XYZ"));
        AssertIsLake(Converted("sad69.shp", "-s_srs", "OGC:CRS84", "-t_srs", "EPSG:29193", "-ct", Sad69));
        AssertRefused(() => Converted("polyconic.shp", "-t_srs", "EPSG:5880"), "Polyconic", "ogr2ogr -t_srs");
        AssertRefused(() => Converted("corrego.shp", "-a_srs", "EPSG:4225"), "Corrego");
        System.IO.File.Delete(folder["utm.prj"]);
        AssertRefused(() => PolygonLayer.Read(LayerSource.Read(folder["utm.shp"])), "not degrees");
    }

    [ProgramFact("ogr2ogr")]
    public void A_damaged_shapefile_is_read_or_refused()
    {
        Converted("lake.shp");
        var files = LayerSource.Read(folder["lake.shp"]).Files;
        AssertRefused(() => PolygonLayer.Read(new LayerSource([files[0] with { Bytes = files[0].Bytes[..100] }])), "cut short");

        Seeded.ForAll(Gen.Select(Gen.Int[0, 1], Gen.Int[4, 1000], Gen.Byte), slip =>
        {
            var damaged = files.Select(file => file with { Bytes = [.. file.Bytes] }).ToList();
            damaged[slip.Item1].Bytes[slip.Item2 % damaged[slip.Item1].Bytes.Length] = slip.Item3;
            var error = Record.Exception(() => PolygonLayer.Read(new LayerSource(damaged)));
            Assert.True(error is null or InputException, error?.ToString());
        });
    }

    [Fact]
    public void An_archive_must_hold_one_sound_layer()
    {
        var lake = Encoding.UTF8.GetBytes(Lake);
        var sound = Zip(("maps/lake.geojson", lake), ("__MACOSX/maps/._lake.geojson", [0]));
        AssertIsLake(Unzip(sound));
        AssertRefused(() => Unzip(Zip(("a.geojson", lake), ("b.geojson", lake))), "2 layers");
        AssertRefused(() => Unzip(sound[..^30]), "cannot be unpacked");
        AssertRefused(() => Unzip(Zip(("a.geojson", new byte[20 << 20]))), "compressed more than");

        PolygonLayer Unzip(byte[] bytes) => PolygonLayer.Read(LayerSource.Read(folder.Write("layer.zip", bytes)));
    }

    [ReferenceFact]
    public void The_real_sea_holds_the_ocean_and_not_the_land()
    {
        var sea = PolygonLayer.Read(LayerSource.Read(Checkout.Reference("water/sea_brazil_osm.geojson"))).Regions().ToList();

        Assert.Contains(sea, region => region.Holds(new GeoPoint(-25, -45)));
        Assert.DoesNotContain(sea, region => region.Holds(new GeoPoint(-22.9, -47.06)));
    }

    private static void AssertIsLake(PolygonLayer layer)
    {
        var regions = layer.Regions().OrderBy(region => region.AreaKm2).ToList();
        Assert.Equal([0.01, 0.12], regions.Select(region => Math.Round(region.Shape.Area, 5)));
        Assert.Equal(-47.4, regions[1].Bounds.MinX, 1e-6);
        Assert.Equal(-22.4, regions[1].Bounds.MinY, 1e-6);
    }

    private PolygonLayer Converted(string name, params string[] options)
    {
        Programs.Run("ogr2ogr", [.. options, folder[name], folder.Write("lake.geojson", Collection(Feature("\"name\":\"lake\",\"depth\":3", Lake)))]);
        return PolygonLayer.Read(LayerSource.Read(folder[name]));
    }
}
