using System.Text.RegularExpressions;
using ViabilityStudio.Formats.Antennas;
using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Antennas;

namespace ViabilityStudio.Formats.Requests;

/// <summary>Reads the cuts that are typed into a request. Their attenuations are kept as they are typed.</summary>
internal static partial class TypedCuts
{
    /// <summary>The maximum may lie between two samples.</summary>
    private const double MostAtPeakDb = 0.5;

    private static readonly Bounds AttenuationDb = new(0, 1000, "dB");

    /// <summary>A list of attenuations, or Anatel's values as one text.</summary>
    public static AntennaPattern Horizontal(Field field, InputFile request)
    {
        if (field.Node.Kind != NodeKind.List)
        {
            return field.Parse(AnatelPattern.Parse);
        }

        if (ListWithDecimalCommas().IsMatch(TextDecoder.Decode(request)))
        {
            throw field.Error("the list seems to have decimal commas, which would split each value in two. Inside brackets, write numbers with a decimal point.");
        }

        var cutDb = field.ListOfAtMost(Cuts.MostValues).Select(Attenuation).ToArray();
        if (!Cuts.FitsCircle(cutDb.Length))
        {
            throw field.Error($"{cutDb.Length} values do not part the circle into whole steps. Give 36, 72, 360 or another divisor of 360, and leave 360° itself out.");
        }

        // A few notches at even radials are meant as they are typed.
        var hasFiller = AnatelPattern.HasFiller(cutDb) && cutDb.Count(value => value > 0) > cutDb.Length / 4;
        cutDb = hasFiller ? AnatelPattern.WithoutFiller(cutDb) : cutDb;
        CheckPeak(field, cutDb);
        return new AntennaPattern(cutDb, null) { Readings = hasFiller ? [PatternReading.ZerosAreFiller] : [] };
    }

    public static List<VerticalSample> Vertical(Field field)
    {
        var cut = new List<VerticalSample>();
        foreach (var pair in field.ListOfAtMost(Cuts.MostValues))
        {
            var sample = pair.Node.Kind == NodeKind.List && pair.List() is [var angle, var value]
                ? new VerticalSample(angle.Number(new Bounds(-90, 90, "°")), Attenuation(value))
                : throw pair.Error("an angle below the horizon and an attenuation are expected here. Write them as [2.5, 3.1], with decimal points.");
            cut.Add(cut.Count == 0 || sample.DownDeg > cut[^1].DownDeg ? sample : throw pair.Error("the angle is not above the one before. List the angles in rising order."));
        }

        CheckPeak(field, cut.Count >= 2 ? [.. cut.Select(sample => sample.AttenuationDb)] : throw field.Error("a cut needs two angles or more. Add them, or remove this field."));
        return cut;
    }

    private static double Attenuation(Field field) => Math.Min(AntennaPattern.DeepestDb, field.Number(AttenuationDb));

    private static void CheckPeak(Field field, double[] cutDb)
    {
        if (cutDb.Min() > (cutDb.Max() > 1 ? MostAtPeakDb : 0))
        {
            throw field.Error($"the values {Scales.Range([cutDb])}, but attenuations fall to 0 dB at the maximum. For E/Emax, give -20·log10 of each value, or put them in a file.");
        }
    }

    /// <summary>Whole numbers, some parted by a comma alone and others by a comma and a space, as in <c>[0, 1,5, 3,2]</c>.</summary>
    [GeneratedRegex("""pattern[ _-]?db["']?\s*:\s*\[\s*(?=[^\]]*[0-9],[0-9])(?>[0-9]+(,[0-9]+)?)(,\s+(?>[0-9]+(,[0-9]+)?))+,?\s*\]""", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex ListWithDecimalCommas();
}
