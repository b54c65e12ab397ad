using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.P1812;

namespace ViabilityStudio.Propagation.Tests.P1812;

public class P1812ModelTests
{
    private readonly P1812Model model = new();

    [Fact]
    public void A_clear_path_is_in_free_space() => Assert.Equal(106.96 - 20, model.FieldDbuvm(TestPaths.Level(10, 300, 300)), 0.01);

    /// <summary>A top that grazes the ray has J = 6.03 dB, to which Bullington adds (1 − e^(−J/6)) · (10 + 0.02 d).</summary>
    [Fact]
    public void A_grazing_edge_costs_Bullingtons_loss()
    {
        const double BulgeM = 500 * 5 * 5 / 8930.78;

        Assert.Equal(86.96 - 12.50, model.FieldDbuvm(TestPaths.Over(10, km => km == 5 ? 300 - BulgeM : 0, 300, 300)), 0.02);
    }

    [Fact]
    public void Clutter_on_the_way_counts_as_ground_and_at_the_ends_not_at_all()
    {
        var open = TestPaths.Level(20, 60) with { Surfaces = new Surface[401] };
        double With(Surface surface, params int[] places) =>
            model.FieldDbuvm(open with { Surfaces = [.. open.Surfaces.Select((_, index) => places.Contains(index) ? surface : Surface.Open)] });

        Assert.Equal(model.FieldDbuvm(open), With(Surface.Urban, 0, 400));
        Assert.InRange(With(Surface.Forest, 399), 0, With(Surface.Suburban, 399) - 3);
    }

    [Fact]
    public void Low_land_near_water_is_coastal()
    {
        var path = TestPaths.Over(120, km => km == 30 ? 101 : 5, 100, stepM: 10_000);

        var profile = P1812Model.Zoned(path with { Surfaces = [.. Enumerable.Range(0, 13).Select(index => index == 6 ? Surface.Water : Surface.Open)] });

        Assert.Equal("ICCICCSCCCCCI", string.Concat(profile.Zones.Select(zone => zone.ToString()[0])));
        Assert.Equal((55, 55), (profile.TransmitterCoastKm, profile.ReceiverCoastKm));
    }

    [Fact]
    public void Ducts_are_more_common_over_sea()
    {
        var land = TestPaths.Level(150, 100) with { TimePercent = 1, LatitudeDeg = -23 };

        Assert.InRange(model.FieldDbuvm(land with { Surfaces = [.. land.Profile.HeightsM.Select(_ => Surface.Water)] }) - model.FieldDbuvm(land), 1, 30);
    }

    [Fact]
    public void Without_a_prescribed_spread_a_receiver_far_above_its_clutter_has_none()
    {
        var profile = P1812Model.Zoned(TestPaths.Level(60, 100));
        double Loss(double receiverM, double locations) =>
            new P1812Kernel(new P1812Inputs(0.5, 50, 100, receiverM) { LocationPercent = locations }).Predict(profile).LossDb;

        Assert.Equal(Loss(10, 50), Loss(10, 90));
        Assert.Equal(1.2817 * 0.532 * Math.Pow(100, 0.28) * 0.5, Loss(5, 90) - Loss(5, 50), 1e-3);
    }
}
