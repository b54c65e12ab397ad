using Xunit.Abstractions;

namespace ViabilityStudio.Conformance.Itu;

/// <summary>Holds values to their references, and keeps the differences for the report.</summary>
internal sealed class Agreement(double toleranceDb)
{
    private readonly List<double> differencesDb = [];

    public void Check(double expected, double actual)
    {
        Assert.Equal(expected, actual, toleranceDb);
        differencesDb.Add(Math.Abs(expected - actual));
    }

    public void Report(ITestOutputHelper output, string subject, int expectedCount)
    {
        Assert.Equal(expectedCount, differencesDb.Count);
        output.WriteLine(FormattableString.Invariant($"agreement: {subject}: {expectedCount} cases, largest difference {differencesDb.Max():G2} dB"));
    }
}
