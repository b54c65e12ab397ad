using ViabilityStudio.Geo.Threading;

namespace ViabilityStudio.Geo.Tests.Threading;

public class InParallelTests
{
    [Fact]
    public void Results_keep_their_order() => Assert.Equal(Enumerable.Range(0, 5000), InParallel.Map(5000, index => index, default));

    [Fact]
    public void The_first_failure_in_order_is_thrown_as_it_is()
    {
        var failure = Assert.Throws<FormatException>(() => InParallel.Map(5000, index => index >= 700 ? throw new FormatException($"at {index}") : index, default));

        Assert.Equal("at 700", failure.Message);
    }
}
