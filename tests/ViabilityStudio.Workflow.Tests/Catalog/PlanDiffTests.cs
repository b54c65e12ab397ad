using System.Text;
using CsCheck;
using ViabilityStudio.Formats.Plans;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Workflow.Catalog;

namespace ViabilityStudio.Workflow.Tests.Catalog;

public sealed class PlanDiffTests
{
    private static readonly string[] Rows = [",Itu,14,C,-15,-47,A", ",Itu,14,B,-15.1,-47,B", ",Itu,14,B,-15.1,-47,C", ",Itu,20,C,-15,-47,D", "x,Salto,14,C,-16,-47,E", "x,Salto,14,A,-16,-47,E"];

    [Fact]
    public void The_order_of_rows_is_no_change() => Seeded.ForAll(Gen.Shuffle(Rows.ToArray()), shuffled =>
    {
        var diff = new PlanDiff(Read(Rows), Read(shuffled));

        Assert.Equal((0, Rows.Length), (diff.Changes.Count, diff.Unchanged));
    });

    [Theory]
    [InlineData(",Itu,14,C,-15,-47,A", ",Itu,14,B,-15,-47,A", "class")]
    [InlineData(",Itu,14,C,-15,-47,A", ",Itu,30,C,-15,-47,A", "channel")]
    [InlineData(",Itu,14,C,-15,-47,A", ",Itu,14,C,-15.2,-47,B", "latitude entity")]
    [InlineData("x,Itu,14,C,-15,-47,A", "x,Itu,30,C,-15.2,-47,A", "channel latitude")]
    [InlineData("x,Itu,14,C,-15,-47,A", "y,Itu,14,C,-15.00000004,-47,A", "")]
    [InlineData("x,Itu,14,C,-15,-47,A", "y,Itu,30,C,-15,-47,A", "removed added")]
    [InlineData("1,Itu,14,C,-15,-47,A", "1,Salto,30,C,-20,-47,B", "removed added")]
    [InlineData(",,14,C,-15,-47,", ",,14,C,-20,-47,", "added removed")]
    public void A_station_is_paired_with_what_it_became(string before, string after, string expected) => Assert.Equal(
        expected,
        string.Join(' ', new PlanDiff(Read(before), Read(after)).Changes.SelectMany(
            change => change.Before is null ? ["added"] : change.After is null ? ["removed"] : change.Fields.Select(field => field.Field))));

    [Fact]
    public void A_removal_is_found_although_made_up_ids_shift()
    {
        var change = Assert.Single(new PlanDiff(Read(Rows), Read(Rows[1..])).Changes);

        Assert.Equal(("A", null, null), (change.Before!.Entity, change.After, change.NowSkipped));
    }

    [Fact]
    public void A_station_whose_row_is_now_skipped_is_told_from_one_that_is_gone() =>
        Assert.Equal(2, Assert.Single(new PlanDiff(Read(Rows), Read([",Itu,14,C,0,0,A", .. Rows[1..]])).Changes).NowSkipped!.Row);

    /// <summary>The study is on channel 14 at 15° S with a reach of 100 km, and has a neighbour at 18° S.</summary>
    [Theory]
    [InlineData(15, -15.8, true)]
    [InlineData(14, -16, false)]
    [InlineData(13, -15.1, false)]
    [InlineData(16, -15.1, false)]
    [InlineData(14, -18, true)]
    public void A_change_touches_a_study_by_where_the_station_was_or_is(int channel, double latitude, bool touches)
    {
        var study = CatalogTests.Study("a", 14, StudyRegister.NeighbourLine(14, new GeoPoint(-18, -47)));
        var (here, away) = (Read($"x,Itu,{channel},C,{latitude},-47,A"), Read("x,Itu,40,C,-15,-47,A"));

        Assert.Equal((touches, touches), (new PlanDiff(here, away).Changes.Single().Touches(study), new PlanDiff(away, here).Changes.Single().Touches(study)));
    }

    private static Plan Read(params string[] rows) =>
        PlanReader.Read([new InputFile("plan.csv", Encoding.UTF8.GetBytes("id,municipio,canal,classe,lat,lon,entidade\n" + string.Join('\n', rows)))]);
}
