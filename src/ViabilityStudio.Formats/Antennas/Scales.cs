using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Antennas;
using static ViabilityStudio.Formats.Antennas.PatternScale;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>Tells what a pattern's numbers stand for, and turns them into attenuations.</summary>
internal static class Scales
{
    public static Bounds Values { get; } = new(-1000, 1000);

    /// <summary>A measured cut passes its own reference by up to this.</summary>
    private const double OvershootDb = 0.5;

    /// <summary>Half of the last digit, in a pattern printed with two decimals.</summary>
    private const double Rounding = 0.005;

    public static Parsed<PatternScale> Parse(string text) => Folding.Key(text) switch
    {
        "field" or "campo" => Field,
        "attenuationdb" or "atenuacaodb" => AttenuationDb,
        "gaindb" or "ganhodb" => GainDb,
        _ => Fault.Of(text, "is not a kind of values. Use field, attenuation-db or gain-db."),
    };

    /// <summary>Whether the numbers can be on this scale at all.</summary>
    public static bool Admits(this PatternScale scale, IReadOnlyList<double[]> cuts) => scale switch
    {
        Field => cuts.All(cut => cut.Min() >= 0 && cut.Max() > 0),
        AttenuationDb => cuts.All(cut => cut.Min() >= -OvershootDb),
        _ => true,
    };

    /// <summary>The one scale on which the numbers make sense, or null. A field peaks at 1, an attenuation falls to 0, and only gains go below 0.</summary>
    /// <param name="cuts">The horizontal cut, the vertical one, or both in that order.</param>
    /// <param name="usual">What the format prescribes, if anything.</param>
    public static PatternScale? Decide(IReadOnlyList<double[]> cuts, PatternScale? usual)
    {
        var (least, most) = (cuts.Min(cut => cut.Min()), cuts.Max(cut => cut.Max()));
        if (cuts.All(cut => cut.Min() == cut.Max()))
        {
            // Every scale gives the same circle.
            return usual is null ? AttenuationDb : usual.Value.Admits(cuts) ? usual : GainDb;
        }

        if (least < 0 && (most <= OvershootDb || least < -OvershootDb))
        {
            return most <= OvershootDb || least <= -3 || usual == GainDb ? GainDb : null;
        }

        if (most > 1 + Rounding)
        {
            // Where a field is expected, a little over 1 may be a field that was not normalised, and 100 a percentage.
            var mayBeField = (usual == Field && most < 3) || (usual != AttenuationDb && most == 100);
            return !mayBeField && (least <= 0.1 || (usual == AttenuationDb && least < 1)) ? AttenuationDb : null;
        }

        if (usual == Field)
        {
            return Field.Admits(cuts) ? Field : null;
        }

        // No vertical cut stays within 1 dB, so two cuts that both peak at 1 are fields whatever their nulls.
        var peaksAtOne = least >= 0 && cuts.All(cut => cut.Max() >= (cut.Min() > 0.1 ? 0.95 : 1 - Rounding));
        var fallsToZero = cuts[0].Min() <= Rounding && !(peaksAtOne && cuts.Count > 1);
        return peaksAtOne == fallsToZero ? null : peaksAtOne ? Field : AttenuationDb;
    }

    /// <summary>From 0 dB at the cut's maximum to <see cref="AntennaPattern.DeepestDb"/>.</summary>
    public static double[] ToAttenuationsDb(this PatternScale scale, double[] cut)
    {
        var (least, most) = (cut.Min(), cut.Max());
        return Array.ConvertAll(cut, value => Math.Min(AntennaPattern.DeepestDb, scale switch
        {
            Field => value > 0 ? 20 * Math.Log10(most / value) : double.PositiveInfinity,
            AttenuationDb => value - least + 0.0,
            _ => most - value + 0.0,
        }));
    }

    public static PatternReading AsReading(this PatternScale scale) => scale switch
    {
        Field => PatternReading.LinearField,
        AttenuationDb => PatternReading.AttenuationDb,
        _ => PatternReading.GainDb,
    };

    /// <summary>Worded to follow "the values".</summary>
    public static string Range(IReadOnlyList<double[]> cuts) => FormattableString.Invariant($"run from {cuts.Min(cut => cut.Min()):G6} to {cuts.Max(cut => cut.Max()):G6}");
}
