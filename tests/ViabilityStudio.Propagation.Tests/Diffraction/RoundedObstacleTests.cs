using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.Tests.Diffraction;

public class RoundedObstacleTests
{
    [Theory]
    [InlineData(0, new[] { 6.0, 11.9, 16.3, 21.9, 25.4 })]
    [InlineData(0.5, new[] { 8.9, 19.3, 28.4, 43.1, 55.7 })]
    [InlineData(1, new[] { 12.3, 27.3, 40.9, 64.8, 87.5 })]
    public void The_loss_is_that_of_P526(double alpha, double[] expectedDb) =>
        Assert.Equal(expectedDb, new[] { 0, 0.5, 1, 2, 3 }.Select(obstruction => Math.Round(RoundedObstacle.LossDb(obstruction, alpha), 1)));

    [Fact]
    public void A_well_cleared_top_gives_no_gain() => Assert.Equal(0, RoundedObstacle.LossDb(-0.59, 1.5));

    [Fact]
    public void Alpha_is_the_norms() => Assert.Equal(44.8 * 20 / (50 * 64), RoundedObstacle.Alpha(8000, 50, 512), 1e-12);
}
