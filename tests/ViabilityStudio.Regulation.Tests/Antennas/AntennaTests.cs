using CsCheck;
using ViabilityStudio.Regulation.Antennas;

namespace ViabilityStudio.Regulation.Tests.Antennas;

public sealed class AntennaTests
{
    /// <summary>It peaks 1° below the horizon, and loses 2 dB a degree to each side.</summary>
    private static readonly AntennaPattern Lopsided = new([0, 4, 20, 10], [new(-9, 20), new(1, 0), new(16, 30), new(90, 30)]);

    [Theory]
    [InlineData(315, 0)]
    [InlineData(0, 2)]
    [InlineData(45, 4)]
    [InlineData(135, 20)]
    [InlineData(270, 5)]
    public void A_pattern_turned_to_315_degrees_runs_clockwise_from_there(double azimuthDeg, double attenuationDb) =>
        Assert.Equal(attenuationDb, new Antenna { Pattern = Lopsided, AzimuthDeg = 315 }.HorizontalAttenuationDb(azimuthDeg), 1e-9);

    [Theory]
    [InlineData(null, 0, 60, 1)]
    [InlineData(3.0, 0, 240, 3)]
    [InlineData(0.0, 0, 60, 0)]
    [InlineData(null, 2, 60, 3)]
    [InlineData(null, 2, 105, 2)]
    [InlineData(null, 2, 330, 1)]
    [InlineData(3.0, 2, 240, 1)]
    public void Electrical_tilt_holds_all_round_and_mechanical_tilt_reverses_behind(double? electricalDeg, double mechanicalDeg, double azimuthDeg, double lobeDeg)
    {
        var antenna = new Antenna { Pattern = Lopsided, AzimuthDeg = 60, ElectricalTiltDeg = electricalDeg, MechanicalTiltDeg = mechanicalDeg };

        Assert.Equal(0, antenna.VerticalAttenuationDb(azimuthDeg, lobeDeg), 1e-9);
        Assert.Equal(3, antenna.VerticalAttenuationDb(azimuthDeg, lobeDeg - 1.5), 1e-9);
        Assert.Equal(3, antenna.VerticalAttenuationDb(azimuthDeg, lobeDeg + 1.5), 1e-9);
    }

    [Fact]
    public void No_direction_gains_and_no_vertical_null_counts_beyond_20_dB() => Gen.Select(Gen.Double[-720, 720], Gen.Double[-90, 90], Gen.Double[-10, 10]).ForAll(ray =>
    {
        var antenna = new Antenna { Pattern = Lopsided, MechanicalTiltDeg = ray.Item3 };

        Assert.InRange(antenna.HorizontalAttenuationDb(ray.Item1), 0, 20);
        Assert.InRange(antenna.VerticalAttenuationDb(ray.Item1, ray.Item2), 0, 20);
    });

    [Fact]
    public void Without_a_cut_nothing_is_lost() =>
        Assert.Equal((0, 0), (new Antenna().HorizontalAttenuationDb(77), new Antenna { Pattern = Lopsided with { Vertical = null }, ElectricalTiltDeg = 5 }.VerticalAttenuationDb(0, 40)));

    [Fact]
    public void A_sector_is_3_dB_down_at_half_its_beamwidth()
    {
        var cutDb = ParametricPattern.Sector(70, 18).HorizontalDb;

        Assert.Equal((0, 3, 3, 18), (cutDb[0], cutDb[35], cutDb[325], cutDb[180]));
    }

    [Theory]
    [InlineData(350, 20, "0 20 350")]
    [InlineData(20, 350, "20 21 349 350")]
    [InlineData(20, 20, "20")]
    [InlineData(0, 360, "0 20 21 349 350")]
    public void A_limit_runs_clockwise_and_takes_in_both_ends(double fromDeg, double toDeg, string covered) =>
        Assert.Equal(covered, string.Join(' ', ((double[])[0, 20, 21, 349, 350]).Where(new ErpLimit(fromDeg, toDeg, 1).Covers)));
}
