using ViabilityStudio.Propagation.P1546;

namespace ViabilityStudio.Propagation.Tests.P1546;

public class P1546KernelTests
{
    internal static CurveTables MadeUp() => CurveTables.Tabulated((medium, frequencyIndex, timeIndex) =>
    {
        var path = medium == Medium.Land ? "land" : medium == Medium.WarmSea && timeIndex < 2 ? "warm_sea" : "sea";
        var figure = ((int)NominalValues.FrequenciesMhz[frequencyIndex], path, (int)NominalValues.TimesPercent[timeIndex]);
        return [.. MadeUpCurves.HeightsM.SelectMany(_ => MadeUpCurves.DistancesKm, (heightM, km) => MadeUpCurves.FieldDbuvm(figure, heightM, km))];
    });

    [Theory]
    [InlineData(1, 2.3268)]
    [InlineData(10, 1.2817)]
    [InlineData(50, 0)]
    [InlineData(90, -1.2817)]
    public void Qi_is_the_normal_deviate(double percent, double deviate) => Assert.Equal(deviate, InverseNormal.Exceeded(percent), 1e-4);

    [Fact]
    public void Curves_are_read_on_logarithmic_scales() => Assert.Equal(
        90 - (40 * Math.Log10(33)) + (5 * Math.Log10(210 / 150.0)) - Math.Log10(473 / 600.0),
        new P1546Kernel(MadeUp(), 473, 50).Predict(new P1546Inputs(33, 210, 10)).FieldDbuvm,
        1e-9);

    /// <summary>With 7/8 of the path over sea the weight is 3/4, raised to 1 + 6/40, or to 1 + 8/40 over a warm sea.</summary>
    [Theory]
    [InlineData(0, false, 51)]
    [InlineData(0.875, false, 55.310)]
    [InlineData(0.875, true, 56.665)]
    [InlineData(1, true, 59)]
    public void A_mixed_path_lies_between_land_and_sea(double seaShare, bool warm, double fieldDbuvm) =>
        Assert.Equal(fieldDbuvm, new P1546Kernel(MadeUp(), 600, 10).Predict(new P1546Inputs(10, 150, 10) { SeaShare = seaShare, WarmSea = warm }).FieldDbuvm, 1e-3);

    [Fact]
    public void A_receiver_at_1_m_in_the_country_loses_one_decade_of_height_gain() =>
        Assert.Equal(-(3.2 + (6.2 * 2)), new P1546Kernel(MadeUp(), 100, 50).Predict(new P1546Inputs(10, 150, 1)).ReceiverHeightDb, 1e-9);

    [Fact]
    public void Up_to_40_m_the_field_is_that_of_free_space_on_the_slant() =>
        Assert.Equal(106.9 - (20 * Math.Log10(0.05)), new P1546Kernel(MadeUp(), 600, 50).Predict(new P1546Inputs(0.03, 50, 10) { TransmitterHeightM = 50 }).FieldDbuvm, 1e-9);

    /// <summary>No reference case reaches the rule for under 10 m over sea, so it is held to its neighbours: the curves at 10 m, and itself at D06.</summary>
    [Fact]
    public void A_low_antenna_over_sea_leaves_no_step()
    {
        var kernel = new P1546Kernel(MadeUp(), 600, 50);
        double At(double km, double heightM) => kernel.Predict(new P1546Inputs(km, heightM, 10) { SeaShare = 1 }).FieldDbuvm;

        Assert.Equal(At(30, 10), At(30, 9.999), 0.01);
        Assert.All(Enumerable.Range(1000, 5000), metres => Assert.Equal(At(metres / 1000.0, 5), At((metres + 1) / 1000.0, 5), 0.05));
    }

    [Fact]
    public void A_profile_gives_the_effective_height_and_both_clearance_angles()
    {
        var profile = TestPaths.Over(30, km => 10 * km, 50, stepM: 1000).Profile;

        var inputs = TerrainInputs.Of(profile.DistancesKm(), profile.HeightsM, 50, 10);

        Assert.Equal(50 - 90, inputs.EffectiveHeightM, 1e-9);
        Assert.Equal(Math.Atan(100 / 15000.0), double.DegreesToRadians(inputs.TransmitterClearanceDeg!.Value), 1e-9);
        Assert.Equal(Math.Atan(-170 / 16000.0), double.DegreesToRadians(inputs.ReceiverClearanceDeg!.Value), 1e-9);
    }
}
