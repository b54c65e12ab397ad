using ViabilityStudio.Propagation.P526;
using ViabilityStudio.Propagation.Paths;
using static ViabilityStudio.Propagation.Tests.TestPaths;

namespace ViabilityStudio.Propagation.Tests.P526;

public class P526AssisModelTests
{
    private static readonly P526AssisModel Model = new(new DiffractionOptions(4.0 / 3, 3));

    /// <summary>Diffraction over a smooth sphere at 473 MHz, from 150 m to 10 m.</summary>
    [Theory]
    [InlineData(70, 24.9)]
    [InlineData(80, 31.5)]
    public void Where_the_Earth_is_the_obstacle_the_loss_is_that_of_a_smooth_sphere(double lengthKm, double expectedDb)
    {
        var loss = Model.Loss(Over(lengthKm, _ => 600, 150));

        Assert.Equal(PathCase.SmoothEarth, loss.Case);
        Assert.Equal(expectedDb, loss.AddedLossDb, 0.5);
    }

    [Fact]
    public void A_ridge_near_an_end_is_an_obstacle_like_any_other()
    {
        var loss = Model.Loss(Over(40, km => Hill(km, 38, 150, 1000), 300));

        Assert.Equal((PathCase.Obstacles, Assert.Single(loss.Obstacles).LossDb), (loss.Case, loss.AddedLossDb));
    }

    [Fact]
    public void No_more_obstacles_count_than_allowed() => Assert.Equal(3, Model.Loss(Over(60, km => 150 + (150 * Math.Sin(km)), 30)).Obstacles.Count);
}
