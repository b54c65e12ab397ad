using ViabilityStudio.Formats.Layers;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Layers;
using static ViabilityStudio.Formats.Tests.Inputs;

namespace ViabilityStudio.Formats.Tests.Layers;

public sealed class MunicipalityReaderTests
{
    private const string Towns = "Município;CD_MUN;UF;Latitude;Longitude;População\nCampinas;3509502;SP;-22,9;-47,06;1000\nMacapá;1600303;;0,03;-51,07;\n";

    [Fact]
    public void A_blank_population_is_unknown_and_a_blank_state_comes_from_the_code() => Assert.Equal(
        [new Municipality("3509502", "Campinas", "SP", new GeoPoint(-22.9, -47.06), 1000), new Municipality("1600303", "Macapá", "AP", new GeoPoint(0.03, -51.07), null)],
        MunicipalityReader.Read(File("towns.csv", Towns)));

    [Theory]
    [InlineData("3509502", "350950", "row 2, CD_MUN")]
    [InlineData("1600303", "3509502", "also in row 2")]
    [InlineData("SP", "MG", "contradicts")]
    [InlineData("-22,9;-47,06", "-47,06;-22,9", "swapped")]
    [InlineData("1000", "21.494", "two ways")]
    [InlineData("Latitude", "Altitude", "latitude")]
    public void A_bad_row_is_named(string before, string after, string cause) => AssertRefused(() => MunicipalityReader.Read(File("towns.csv", Towns.Edit(before, after))), cause);

    [Fact]
    public void A_damaged_table_is_read_or_refused() => AssertDamageIsReadOrRefused("towns.csv", Towns, MunicipalityReader.Read);

    [ReferenceFact]
    public void All_of_Brazil_is_read()
    {
        var towns = MunicipalityReader.Read(InputFile.Read(Checkout.Reference("census/municipios-2022.csv"), MunicipalityReader.MostBytes));

        Assert.Equal((5571, 27, 1), (towns.Count, towns.DistinctBy(town => town.Uf).Count(), towns.Count(town => town.Residents is null)));
    }
}
