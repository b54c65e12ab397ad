using CsCheck;
using ViabilityStudio.Propagation.N002;
using ViabilityStudio.Propagation.Paths;
using static ViabilityStudio.Propagation.Tests.TestPaths;

namespace ViabilityStudio.Propagation.Tests.N002;

/// <summary>Expected losses are worked from the norm's formulas.</summary>
public class N002ModelTests
{
    private static readonly N002Model Norm = new(new DiffractionOptions(4.0 / 3, null));
    private static readonly N002Model OnFlatEarth = new(new DiffractionOptions(1e9, null));

    [Fact]
    public void A_clear_path_is_in_free_space()
    {
        Assert.Equal(PathCase.FreeSpace, Norm.Loss(Level(10, 300, 100)).Case);
        Assert.Equal(86.8, Norm.FieldDbuvm(Level(10, 300, 100)), 1e-9);
    }

    [Theory]
    [InlineData(20, 30, nameof(PlaneConstruction.OnePoint), 10.58)]
    [InlineData(60, 150, nameof(PlaneConstruction.OneBase), 6.14)]
    public void Level_ground_gives_the_plane_Earth_loss(double lengthKm, double transmitterM, string construction, double expectedDb)
    {
        var loss = OnFlatEarth.Loss(Level(lengthKm, transmitterM));

        Assert.Equal((PathCase.PlaneEarth, construction), (loss.Case, loss.Plane!.Construction.ToString()));
        Assert.Equal(expectedDb, loss.AddedLossDb, 0.02);
    }

    [Fact]
    public void Two_low_rises_carry_the_plane_on_their_tops()
    {
        var loss = OnFlatEarth.Loss(Over(30, km => Hill(km, 10, 30, 20_000) + Hill(km, 20, 30, 20_000), 50, 50));

        Assert.Equal(PlaneConstruction.TwoPoints, loss.Plane!.Construction);
        Assert.Equal(11.60, loss.AddedLossDb, 0.02);
    }

    [Theory]
    [InlineData(0.18, 18)]
    [InlineData(0.15, 18)]
    [InlineData(0.125, 19.5)]
    [InlineData(0.10, 21)]
    [InlineData(0.05, 23)]
    [InlineData(0.01, 24.6)]
    public void A_grazing_ray_reads_the_norms_table(double clearance, double expectedDb)
    {
        const double MiddleFresnelRadiusM = 79.68;
        var loss = OnFlatEarth.Loss(Level(40, clearance * MiddleFresnelRadiusM, clearance * MiddleFresnelRadiusM));

        Assert.Equal(PathCase.Grazing, loss.Case);
        Assert.Equal(expectedDb, loss.AddedLossDb, 0.01);
    }

    [Theory]
    [InlineData(70, 22.03)]
    [InlineData(80, 28.78)]
    [InlineData(120, 55.81)]
    public void Beyond_the_horizon_the_smooth_Earth_row_applies(double lengthKm, double expectedDb)
    {
        var loss = Norm.Loss(Level(lengthKm, 150));

        Assert.Equal(PathCase.SmoothEarth, loss.Case);
        Assert.Equal(expectedDb, loss.AddedLossDb, 0.1);
    }

    [Fact]
    public void A_ridge_across_the_path_is_reported_as_an_obstacle()
    {
        // H = 100 m and R = 79.68 m, so H/R = 1.255; α = 0.1584; J = 18.0 and T = 4.6 dB.
        var loss = OnFlatEarth.Loss(Over(40, km => Hill(km, 20, 300, 5000), 200, 200));

        Assert.Equal(PathCase.Obstacles, loss.Case);
        Assert.Equal(0.8 * 300, loss.RoughnessM!.Value, 1e-9);
        Assert.Equal(22.6, loss.AddedLossDb, 0.1);
    }

    [Fact]
    public void A_ridge_before_10_km_counts_although_the_rest_is_smooth()
    {
        var loss = Norm.Loss(Over(30, km => Hill(km, 6, 400, 3000), 150, 100));

        Assert.Equal((0, PathCase.Obstacles), (loss.RoughnessM, loss.Case));
    }

    [Theory]
    [InlineData(false, nameof(PlaneConstruction.OneBase))]
    [InlineData(true, nameof(PlaneConstruction.BothBases))]
    public void An_obstacle_near_an_end_adds_the_smooth_result_less_6_dB(bool atBothEnds, string construction)
    {
        var loss = OnFlatEarth.Loss(Over(40, km => Hill(km, 38, 150, 1000) + (atBothEnds ? Hill(km, 2, 150, 1000) : 0), 30));
        var smoothDb = 87.6 + (20 * Math.Log10(40)) - (20 * Math.Log10(loss.Plane!.TransmitterHeightM * 10 * 473));

        Assert.Equal((PathCase.ObstacleNearEnd, construction), (loss.Case, loss.Plane.Construction.ToString()));
        Assert.Equal(smoothDb + loss.Obstacles.Sum(obstacle => obstacle.LossDb) - 6, loss.AddedLossDb, 1e-9);
    }

    [Fact]
    public void On_any_ground_the_loss_is_finite_not_negative_and_the_sum_of_its_terms() =>
        Gen.Select(Gen.Double[0, 900].Array[2, 300], Gen.Double[0.01, 300], Gen.Double[0.1, 400], Gen.Double[0, 1]).ForAll(
            sample =>
            {
                var (heightsM, lengthKm, transmitterM, relief) = sample;
                var loss = Norm.Loss(new RadioPath(new(lengthKm, [.. heightsM.Select(heightM => heightM * Math.Pow(relief, 4))]), 473, transmitterM, 10));
                Assert.InRange(loss.AddedLossDb, 0, double.MaxValue);
                Assert.Equal(loss.AddedLossDb, loss.Terms.Sum(term => term.LossDb), 1e-9);
            },
            count: 2000);
}
