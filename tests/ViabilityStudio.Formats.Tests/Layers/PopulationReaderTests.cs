using ViabilityStudio.Formats.Layers;
using static ViabilityStudio.Formats.Tests.Inputs;
using static ViabilityStudio.Formats.Tests.Layers.Sketch;

namespace ViabilityStudio.Formats.Tests.Layers;

public sealed class PopulationReaderTests
{
    private static readonly string Tracts = Collection(
        Feature("""
            "CD_SETOR":"355030801000001","CD_MUN":"3550308","NM_MUN":"São Paulo","SITUACAO":"Urbana","v0001":812
            """),
        Feature("""
            "CD_SETOR":"350950205000002","CD_MUN":null,"NM_MUN":"Campinas","SITUACAO":"Rural","v0001":0
            """),
        Feature("""
            "CD_SETOR":"350950205000003","CD_MUN":"3509502","NM_MUN":"Campinas","SITUACAO":null,"v0001":null
            """));

    [Fact]
    public void IBGEs_fields_are_known() => AssertAreTracts(Read(Tracts));

    [ProgramFact("ogr2ogr")]
    public void A_shapefile_gives_the_same_in_either_encoding()
    {
        using var folder = new ScratchFolder();
        foreach (var encoding in new[] { "UTF-8", "CP1252" })
        {
            Programs.Run("ogr2ogr", "-lco", $"ENCODING={encoding}", folder[encoding + ".shp"], folder.Write("tracts.geojson", Tracts));
            AssertAreTracts(PolygonLayer.Read(LayerSource.Read(folder[encoding + ".shp"])));
        }
    }

    [Theory]
    [InlineData("\"X\"")]
    [InlineData("\"\"")]
    [InlineData("\".\"")]
    [InlineData("-9999")]
    public void A_withheld_count_is_not_zero(string count) => AssertAreTracts(Read(Tracts.Edit("\"v0001\":null", $"\"v0001\":{count}")));

    [Fact]
    public void A_tract_in_two_features_counts_once()
    {
        const string Fields = "\"CD_SETOR\":\"355030801000001\",\"v0001\":812";
        var (areas, _) = PopulationReader.Read(Read(Collection(Feature(Fields), Feature(Fields, Square.Replace("-47.", "-46.", StringComparison.Ordinal)))), PopulationFields.Usual);

        Assert.Equal((812, 2), (Assert.Single(areas).Residents, areas[0].Region.Shape.NumGeometries));
    }

    [Fact]
    public void A_name_cut_to_ten_characters_is_still_known() => Assert.Equal(
        "3509502",
        PopulationReader.Read(Read(Collection(Feature("\"moradores\":5,\"codigo_ibg\":\"3509502\""))), PopulationFields.Usual).Areas[0].MunicipalityCode);

    [Fact]
    public void Named_fields_win_over_the_usual_ones()
    {
        var layer = Read(Collection(Feature("\"v0001\":1,\"Gente\":\"25\",\"cidade\":3509502,\"u\":true,\"k\":7")));
        var area = PopulationReader.Read(layer, PopulationFields.Parse("count=gente, municipality=cidade,urban=u,id=k")).Areas[0];

        Assert.Equal(("7", "3509502", true, 25), (area.Id, area.MunicipalityCode, area.IsUrban, area.Residents));
        AssertRefused(() => PopulationReader.Read(layer, PopulationFields.Parse("count=povo")), "povo", "Gente");
        AssertRefused(() => PopulationFields.Parse("total=gente"), "total=gente");
    }

    [Theory]
    [InlineData("812", "\"1.234\"", "two ways")]
    [InlineData("812", "\"many\"", "feature 1, v0001")]
    [InlineData("\"3550308\"", "\"355030\"", "seven-digit")]
    [InlineData("\"Urbana\"", "2", "neither urban nor rural")]
    [InlineData("350950205000002", "355030801000001", "same tract")]
    [InlineData(Square, Line, "residents but no polygon")]
    public void A_doubtful_value_is_refused(string before, string after, string cause) =>
        AssertRefused(() => PopulationReader.Read(Read(Tracts.Edit(before, after)), PopulationFields.Usual), cause);

    [ReferenceFact]
    public void The_Campinas_region_has_all_its_residents()
    {
        var (areas, uncounted) = PopulationReader.Read(PolygonLayer.Read(LayerSource.Read(Checkout.Reference("census/campinas-region-areas.geojson"))), PopulationFields.Usual);

        Assert.Equal((1009, 0, 4_375_985, 12), (areas.Count, uncounted.Count, areas.Sum(area => area.Residents), areas.DistinctBy(area => area.MunicipalityCode).Count()));
    }

    private static void AssertAreTracts(PolygonLayer layer)
    {
        var (areas, uncounted) = PopulationReader.Read(layer, PopulationFields.Usual);
        Assert.Equal(
            [("355030801000001", "3550308", "São Paulo", true, 812), ("350950205000002", "3509502", "Campinas", false, 0)],
            areas.Select(area => (area.Id, area.MunicipalityCode!, area.MunicipalityName!, area.IsUrban!.Value, (int)area.Residents)));
        Assert.Equal("350950205000003", Assert.Single(uncounted).Id);
    }
}
