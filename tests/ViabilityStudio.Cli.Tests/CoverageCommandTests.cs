using System.Globalization;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using static System.FormattableString;

namespace ViabilityStudio.Cli.Tests;

public sealed class CoverageCommandTests : IDisposable
{
    private const string Map = "coverage ~/request.json --model p526-assis --terrain ~/terrain --out ~/out --radius-km 6";
    private const string Tenfold = "\"erpKw\": 10";

    private static readonly string[] Names = ["coverage.csv", "coverage.json", "coverage.kmz", "coverage.png", "field.tif", "manifest.json"];

    private readonly Desk desk = new();

    [ProgramFact("gdalinfo", "gdallocationinfo")]
    public async Task Gdal_reads_in_a_cell_the_field_of_predict_with_the_erp_and_limit_of_the_request()
    {
        Request(Tenfold + """, "limits": [{ "fromDeg": 60, "toDeg": 120, "erpKw": 0.1 }]""");
        desk.Files.Write("paths.csv", "id,tx_lat,tx_lon,tx_height_m,rx_lat,rx_lon,rx_height_m,frequency_mhz,time_percent\nn,-15.5,-47.5,30,-15.46,-47.5,10,473,50\ne,-15.5,-47.5,30,-15.5,-47.45,10,473,50\n");
        var exact = (await desk.JsonAsync("predict ~/paths.csv --model p526-assis --terrain ~/terrain"))["paths"]!;
        await desk.JsonAsync(Map);
        var info = JsonNode.Parse(Programs.Run("gdalinfo", "-json", desk.Files["out/field.tif"]))!;

        Assert.Equal((4326, "Float32", -9999.0), ((int)info["stac"]!["proj:epsg"]!, (string)info["bands"]![0]!["type"]!, (double)info["bands"]![0]!["noDataValue"]!));
        Assert.Equal(1 / 1200.0, (double)info["geoTransform"]![1]!, 1e-12);
        Assert.Equal((double)exact[0]!["fieldDbuvm"]! + 10, FieldAt(-15.46, -47.5), 0.2);
        Assert.Equal((double)exact[1]!["fieldDbuvm"]! - 10, FieldAt(-15.5, -47.45), 0.2);
        Assert.Equal(-9999, FieldAt(-15.45, -47.45));
    }

    [ProgramFact("gdallocationinfo")]
    public async Task A_set_gives_its_best_server_and_leaves_its_reserve_out()
    {
        Request("""
            "erpKw": 0.01, "guardInterval": "1/8",
            "complementary": [{ "latitude": -15.5, "longitude": -47.46, "antennaHeightM": 30, "erpKw": 0.01 }],
            "reserve": [{ "latitude": -15.5, "longitude": -47.51, "antennaHeightM": 30, "erpKw": 1 }]
            """);
        var report = await desk.JsonAsync(Map);

        // Free space for 10 W at 1.07 km, which is 0.01° of longitude here.
        Assert.Equal(86.3, FieldAt(-15.5, -47.45), 0.5);
        Assert.Equal(86.3, FieldAt(-15.5, -47.51), 0.5);
        Assert.Subset(Codes(report), new HashSet<string> { "best-server", "reserve-left-out" });
    }

    [Fact]
    public async Task One_thread_and_two_give_the_same_files_which_the_manifest_lists()
    {
        var run = await desk.RunAsync(Map + " --threads 1 --lang en");
        var first = Hashes();
        var report = await desk.JsonAsync(Map + " --threads 2 --lang en");
        var manifest = JsonNode.Parse(File.ReadAllText(desk.Files["out/manifest.json"]))!;

        Assert.Equal(Names, first.Keys.Order(StringComparer.Ordinal));
        Assert.Equal(first, Hashes());
        Assert.Equal(first.Where(file => file.Key != "manifest.json").ToDictionary(), manifest["outputs"]!.AsArray().ToDictionary(file => (string)file!["name"]!, file => (string)file!["sha256"]!));
        Assert.Equal(["request", "rules", "terrain"], manifest["inputs"]!.AsArray().Select(file => (string)file!["role"]!));
        Assert.Contains("only a class", run.Output, StringComparison.Ordinal);
        Assert.Equal(51, (double)report["settings"]!["thresholdDbuvm"]!);
    }

    [Fact]
    public async Task The_area_covered_is_the_disc_within_which_free_space_reaches_the_threshold()
    {
        // In the norm's free space 10 kW gives 116.8 dBµV/m at 1 km, and 6.02 dB less at 2 km.
        Request(Tenfold);
        var area = (await desk.JsonAsync(Map + " --threshold 110.78 --cell-m 50"))["areaKm2"]!;

        Assert.Equal(Math.PI * 2 * 2, (double)area["covered"]!, 0.1);
        Assert.Equal(Math.PI * 6 * 6, (double)area["covered"]! + (double)area["belowThreshold"]!, 0.2);
        Assert.Equal(0, (double)area["noData"]!);
    }

    [Fact]
    public async Task The_picture_and_the_overlay_show_the_strong_side_where_it_lies_and_names_stay_text()
    {
        Request(Tenfold + """, "name": "<b>A & B</b>", "limits": [{ "fromDeg": 90, "toDeg": 360, "erpKw": 0.00001 }]""");
        await desk.JsonAsync(Map + " --threshold 95");
        using var kmz = ZipFile.OpenRead(desk.Files["out/coverage.kmz"]);
        var kml = XDocument.Load(kmz.GetEntry("doc.kml")!.Open()).Descendants().ToLookup(element => element.Name.LocalName, element => element.Value);
        using var overlay = Image.Load<Rgba32>(kmz.GetEntry("overlay.png")!.Open());
        using var sheet = Image.Load<Rgba32>(desk.Files["out/coverage.png"]);
        var (near, far) = (overlay.Width / 4, 3 * overlay.Width / 4);

        Assert.Equal("Cobertura prevista: <b>A & B</b>", kml["name"].First());
        Assert.All(kml["href"], path => Assert.NotNull(kmz.GetEntry(path)));
        Assert.Equal(-15.5 + (6 / 111.18), double.Parse(kml["north"].Single(), CultureInfo.InvariantCulture), 0.001);
        Assert.Equal([true, false, false, false], new[] { overlay[far, near], overlay[near, near], overlay[far, far - 4], overlay[0, 0] }.Select(pixel => pixel.A > 0));
        Assert.Equal([true, false, false], new[] { sheet[1050, 510], sheet[450, 510], sheet[1050, 1110] }.Select(pixel => pixel.R > pixel.B + 100));
    }

    [Fact]
    public async Task Residents_are_counted_by_municipality_and_a_withheld_count_is_not_zero()
    {
        static string Area(string code, string residents, double west) => Invariant($$$"""
            {"type":"Feature","properties":{"CD_MUN":"{{{code}}}","v0001":{{{residents}}}},
             "geometry":{"type":"Polygon","coordinates":[[[{{{west}}},-15.49],[{{{west + 0.01}}},-15.49],[{{{west + 0.01}}},-15.48],[{{{west}}},-15.48],[{{{west}}},-15.49]]]}}
            """);
        desk.Files.Write("census.geojson", $$"""{"type":"FeatureCollection","features":[{{Area("5300108", "1200", -47.5)}},{{Area("5200050", "null", -47.52)}},{{Area("5200100", "7", -47.3)}}]}""");
        desk.Files.Write("towns.csv", "codigo_ibge,nome,uf,latitude,longitude\n5300108,=1+1,DF,-15.485,-47.495\n");
        var report = await desk.JsonAsync(Map + " --population ~/census.geojson --municipalities ~/towns.csv");
        var rows = File.ReadAllLines(desk.Files["out/coverage.csv"]).Skip(1).Select(row => row.Split(',')).ToList();

        Assert.Equal([["5300108", "'=1+1", "1200"], ["5200050", "", ""]], rows.Select(row => new[] { row[0], row[1], row[6] }));
        Assert.Null(report["municipalities"]![1]!["residents"]!["covered"]);
        Assert.Equal(1.1118 * 1.0714, (double)report["municipalities"]![1]!["withheldAreaKm2"]!["covered"]!, 0.005);
        Assert.Contains("residents-withheld", Codes(report));
    }

    [Fact]
    public async Task Missing_terrain_stops_the_map_unless_gaps_are_allowed()
    {
        // The tile ends 3 km west of the station, which cuts a segment of 22.1 km² from the disc.
        Request(Tenfold, longitude: -47.972);
        (await desk.RunAsync(Map)).AssertRefused(3, "S16W049");
        Assert.False(Directory.Exists(desk.Files["out"]));
        var report = await desk.JsonAsync(Map + " --allow-gaps");

        Assert.Equal(22.1, (double)report["areaKm2"]!["noData"]!, 1.0);
        Assert.Equal("S16W049", (string)Assert.Single(report["missingTiles"]!.AsArray())!);
        Assert.Contains("terrain-gaps", Codes(report));
    }

    [Fact]
    public async Task A_class_needs_the_terrain_of_its_hnmt_beyond_the_radius_and_a_map_of_nothing_is_refused()
    {
        Request("\"class\": \"C\"", longitude: -47.9);
        (await desk.RunAsync(Map)).AssertRefused(3, "S16W049");
        Request(Tenfold, longitude: -50.5);
        (await desk.RunAsync(Map + " --allow-gaps")).AssertRefused(3, "S16W051");
    }

    [ProgramFact("gdal_create", "gdallocationinfo")]
    public async Task Forest_weakens_the_field_and_its_file_is_a_source_of_maps_and_studies()
    {
        Programs.Run("gdal_create", [.. "-q -outsize 60 60 -ot Byte -burn 3 -a_srs EPSG:4326 -a_ullr -47.49 -15.4 -47.4 -15.6".Split(' '), desk.Files["cover.tif"]]);
        Request(Tenfold);
        var report = await desk.JsonAsync(Map.Replace("p526-assis", "p1812", StringComparison.Ordinal) + " --receiver-height 3 --land-cover ~/cover.tif");

        Assert.InRange(FieldAt(-15.5, -47.54) - FieldAt(-15.5, -47.46), 3, 40);
        Assert.Subset(Codes(report), new HashSet<string> { "map-biomas", "land-cover-partial" });
        Assert.Contains("\"land-cover\"", File.ReadAllText(desk.Files["out/manifest.json"]), StringComparison.Ordinal);
        Request("\"class\": \"C\"");
        Assert.Contains("cover.tif", (await desk.JsonAsync(Desk.Study + " --land-cover ~/cover.tif"))["sources"]!.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_map_over_water_says_when_sea_curves_are_absent_and_names_the_curves_it_is_given()
    {
        const string Wet = "coverage ~/request.json --model p1546 --terrain ~/terrain --out ~/out --radius-km 6 --cell-m 500 --water ~/lake.geojson";
        desk.Files.Write("curves.csv", MadeUpCurves.Csv());
        desk.Files.Write("lake.geojson", """
            {"type":"FeatureCollection","features":[{"type":"Feature","properties":{},"geometry":{"type":"Polygon","coordinates":[[[-47.6,-15.48],[-47.4,-15.48],[-47.4,-15.35],[-47.6,-15.48]]]}}]}
            """);

        Assert.Contains("land-curves-over-water", Codes(await desk.JsonAsync(Wet)));
        Assert.DoesNotContain("land-curves-over-water", Codes(await desk.JsonAsync(Wet + " --curves ~/curves.csv")));
        Assert.Equal("curves.csv", (string)JsonNode.Parse(File.ReadAllText(desk.Files["out/manifest.json"]))!["curves"]!);
    }

    [Theory]
    [InlineData("000", "--radius-km", "300 km")]
    [InlineData("0 --cell-m 10", "million cells", "--cell-m of 18")]
    [InlineData(" --cell-m 2000.5", "--cell-m", "2000 m")]
    [InlineData(" --time 100", "--time", "99 %")]
    [InlineData(" --threads 0", "--threads", "from 1")]
    [InlineData(" --land-cover-classes mapbiomas", "--land-cover-classes", "with --land-cover")]
    public async Task A_setting_past_its_limit_is_refused(string ending, string subject, string remedy) => (await desk.RunAsync(Map + ending)).AssertRefused(2, subject, remedy);

    public void Dispose() => desk.Dispose();

    private static HashSet<string> Codes(JsonNode report) => [.. report["assumptions"]!.AsArray().Select(note => (string)note!["code"]!)];

    private void Request(string power, double longitude = -47.5) => desk.Files.Write(
        "request.json",
        Desk.Request.Replace("\"class\": \"C\"", power, StringComparison.Ordinal).Replace("\"longitude\": -47.5,", Invariant($"\"longitude\": {longitude},"), StringComparison.Ordinal));

    private double FieldAt(double latitude, double longitude) => double.Parse(
        Programs.Run("gdallocationinfo", "-valonly", "-wgs84", desk.Files["out/field.tif"], Invariant($"{longitude}"), Invariant($"{latitude}")), CultureInfo.InvariantCulture);

    private Dictionary<string, string> Hashes() =>
        Directory.GetFiles(desk.Files["out"]).ToDictionary(path => Path.GetFileName(path), path => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))));
}
