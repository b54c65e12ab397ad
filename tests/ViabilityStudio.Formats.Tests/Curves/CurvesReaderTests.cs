using ViabilityStudio.Formats.Curves;
using ViabilityStudio.Formats.Tests.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Propagation.P1546;

namespace ViabilityStudio.Formats.Tests.Curves;

public class CurvesReaderTests
{
    private static readonly string Csv = MadeUpCurves.Csv();

    [Fact]
    public void Rows_may_come_in_any_order_and_with_decimal_commas()
    {
        var lines = Csv.Replace(',', ';').Replace('.', ',').Split('\n');

        AssertMadeUp(CurvesReader.Read(Inputs.File("curves.csv", string.Join("\r\n", lines.Skip(1).Reverse().Prepend(lines[0])))));
    }

    [Fact]
    public void A_workbook_has_a_sheet_for_each_figure() => AssertMadeUp(CurvesReader.Read(Workbook(sheet => sheet)));

    [Theory]
    [InlineData("\n100,land,50,2,", "\n100,land,50,1,", "row 3, distance_km: the curves for land at 100 MHz and 50 % already have")]
    [InlineData("\n100,land,50,2,", "\n100,land,50,2.5,", "row 3, distance_km: P.1546 has no table for \"2.5\"")]
    [InlineData("\n100,land,50,2,", "\n200,land,50,2,", "row 3, frequency_mhz")]
    [InlineData("\n100,land,50,2,", "\n100,lake,50,2,", "row 3, path: \"lake\"")]
    [InlineData("\n100,cold_sea,10,1,", "\n100,sea,10,1,", "path: \"sea\"")]
    [InlineData("\n600,land,50,1,84.1195,", "\n600,land,50,1,,", "h10: the cell is blank")]
    [InlineData("\n600,land,50,1,84.1195,", "\n600,land,50,1,841195,", "h10: 841195 dBµV/m is out of range")]
    [InlineData("\n600,land,50,1,84.1195,", "\n600,land,50,1,84,1195,", "the row has 13 cells")]
    [InlineData(",h75,", ",h70,", "no column for h75")]
    public void A_wrong_cell_is_refused_with_its_place(string before, string after, string phrase) =>
        Inputs.AssertRefused(() => CurvesReader.Read(Inputs.File("curves.csv", Csv.Edit(before, after))), "curves.csv", phrase);

    [Theory]
    [InlineData("sea", "lacks the curves for sea at 100 MHz and 50 %")]
    [InlineData("2000,warm_sea,1,975,", "lacks the row of 975 km in the curves for warm sea at 2000 MHz and 1 %")]
    public void Incomplete_tables_are_refused(string dropped, string phrase) => Inputs.AssertRefused(
        () => CurvesReader.Read(Inputs.File("curves.csv", string.Join('\n', Csv.Split('\n').Where(line => !line.Contains(dropped, StringComparison.Ordinal))))),
        phrase);

    [Theory]
    [InlineData(">37.5<", ">75<", "column E: the heights are out of order")]
    [InlineData(">Path<", ">Trajeto<", "no row that starts with Path")]
    public void A_sheet_of_another_layout_is_refused(string before, string after, string phrase) =>
        Inputs.AssertRefused(() => CurvesReader.Read(Workbook(sheet => sheet.Edit(before, after))), "sheet", phrase);

    [ReferenceFact]
    public void ITUs_workbook_and_its_CSV_form_give_the_same_24_figures()
    {
        var workbook = CurvesReader.Read(InputFile.Read(Checkout.Reference("itu/p1546-tabulated.xls"), CurvesReader.MostBytes));
        var csv = CurvesReader.Read(InputFile.Read(Checkout.Reference("itu/p1546-curves.csv"), CurvesReader.MostBytes));

        Assert.Equal(24, Figure.All.Count());
        Assert.All(Figure.All, figure => Assert.Equal(
            csv.Figure(figure.Medium, figure.FrequencyIndex, figure.TimeIndex).ToArray(),
            workbook.Figure(figure.Medium, figure.FrequencyIndex, figure.TimeIndex).ToArray(),
            (one, other) => Math.Abs(one - other) < 1e-4));
    }

    private static InputFile Workbook(Func<string, string> edit) => Packages.Xlsx([.. MadeUpCurves.Figures.Select(figure => edit(Packages.Rows(
    [
        ["Frequency", figure.Mhz == 2000 ? "2 GHz" : FormattableString.Invariant($"{figure.Mhz} MHz")],
        ["Time", (double)figure.Time],
        ["Path", figure.Path.Replace('_', ' ')],
        ["Number of distances", 78.0, .. MadeUpCurves.HeightsM.Cast<object>()],
        .. MadeUpCurves.DistancesKm.Select(km => (object[])["", (double)km, .. MadeUpCurves.HeightsM.Select(heightM => (object)MadeUpCurves.FieldDbuvm(figure, heightM, km))]),
    ])))]);

    private static void AssertMadeUp(CurveTables tables) => Assert.All(MadeUpCurves.Figures, figure => Assert.Equal(
        MadeUpCurves.HeightsM.SelectMany(_ => MadeUpCurves.DistancesKm, (heightM, km) => MadeUpCurves.FieldDbuvm(figure, heightM, km)),
        tables.Figure(
            figure.Path switch { "land" => Medium.Land, "cold_sea" => Medium.ColdSea, _ => Medium.WarmSea },
            NominalValues.FrequenciesMhz.IndexOf(figure.Mhz),
            NominalValues.TimesPercent.IndexOf(figure.Time)).ToArray(),
        (one, other) => Math.Abs(one - other) < 1e-4));
}
