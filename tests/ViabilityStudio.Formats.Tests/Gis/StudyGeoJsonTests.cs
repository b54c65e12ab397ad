using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using ViabilityStudio.Formats.Gis;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Formats.Tests.Gis;

public sealed class StudyGeoJsonTests
{
    [Fact]
    public void A_contour_is_a_closed_anticlockwise_ring_of_longitudes_and_latitudes()
    {
        var positions = Features(MappedStudy.With(), "contour")[0]["geometry"]!["coordinates"]![0]!.AsArray();
        var ring = new LinearRing([.. positions.Select(position => new Coordinate((double)position![0]!, (double)position[1]!))]);

        Assert.True(ring.IsCCW && ring.IsValid);
        Assert.Equal(-47, ring[0].X);
        Assert.Equal(-23 + (10 / 111.1775), ring[0].Y, 1e-6);
        Assert.Equal(-23 - (30 / 111.1775), ring.EnvelopeInternal.MinY, 1e-6);
    }

    [Fact]
    public void Points_carry_their_figures() => Assert.Equal(
        [("caused", false, 35.25, -3.25), ("received", true, 27.5, 4.5)],
        Features(MappedStudy.With(), "testPoint").Select(point => point["properties"]!)
            .Select(point => ((string)point["direction"]!, (bool)point["passes"]!, (double)point["fieldDbuvm"]!, (double)point["marginDb"]!)));

    [Fact]
    public void A_margin_just_below_zero_stays_negative() =>
        Assert.Equal(-0.001, (double)Features(MappedStudy.With() with { WorstMarginDb = -0.001 }, "station")[0]["properties"]!["worstMarginDb"]!);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Stand_in_terrain_is_noted(bool standIn)
    {
        var study = MappedStudy.With("\"x\"\n\ud800", standIn);

        Assert.Equal(standIn, JsonNode.Parse(Bytes(study))!["note"] is not null);
        Assert.Equal(Enumerable.Repeat(standIn, 5), Features(study, "station").Select(station => station["properties"]!["note"] is not null));
    }

    [ProgramFact("ogrinfo")]
    public void GDAL_reads_every_feature()
    {
        using var folder = new ScratchFolder();

        var report = Programs.Run("ogrinfo", "-ro", "-al", "-geom=SUMMARY", folder.Write("study.geojson", Bytes(MappedStudy.With())));

        Assert.Contains("Feature Count: 14", report, StringComparison.Ordinal);
        Assert.Contains("municipality (String) = Jundiaí", report, StringComparison.Ordinal);
        Assert.Equal(7, report.AsSpan().Count("POLYGON : 361 points"));
    }

    private static byte[] Bytes(StudyResult result)
    {
        using var output = new MemoryStream();
        StudyGeoJson.Write(result, output);
        return output.ToArray();
    }

    private static List<JsonNode> Features(StudyResult result, string kind) =>
        [.. JsonNode.Parse(Bytes(result))!["features"]!.AsArray().OfType<JsonNode>().Where(feature => (string?)feature["properties"]!["feature"] == kind)];
}
