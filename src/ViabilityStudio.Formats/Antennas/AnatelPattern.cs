using System.Text.RegularExpressions;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Antennas;

namespace ViabilityStudio.Formats.Antennas;

/// <summary>Anatel's horizontal pattern: 36 or 72 attenuations in dB, clockwise from north, bare or each after its azimuth and a colon.</summary>
internal static partial class AnatelPattern
{
    private const int MostLength = 8000;

    public static Parsed<AntennaPattern> Parse(string text)
    {
        var values = Values(text);
        if (values.Fault is not null)
        {
            return new Fault(values.Fault);
        }

        var cut = HasFiller(values.Value) ? WithoutFiller(values.Value) : values.Value;

        // Anatel's column is in dB, so a cut that falls to 0 is one, even where it also peaks at 1.
        if ((cut.Min() == 0 ? PatternScale.AttenuationDb : Scales.Decide([cut], PatternScale.AttenuationDb)) is not { } scale)
        {
            return new Fault($"the pattern's values {Scales.Range([cut])}, so they are neither attenuations that fall to 0 dB nor a field that peaks at 1. Give the attenuation from the maximum.");
        }

        List<PatternReading> readings = scale == PatternScale.AttenuationDb ? [] : [scale.AsReading()];
        return new AntennaPattern(scale.ToAttenuationsDb(cut), null) { Readings = cut == values.Value ? readings : [.. readings, PatternReading.ZerosAreFiller] };
    }

    /// <summary>The 36 or 72 numbers as they are written.</summary>
    public static Parsed<double[]> Values(string text)
    {
        if (text.Length > MostLength)
        {
            return new Fault($"the pattern is longer than {MostLength} characters. Give one pattern of 36 or 72 values.");
        }

        var isLabelled = text.Contains(':');
        var words = Words(text, isLabelled);
        var count = isLabelled ? words.Length / 2 : words.Length;
        if (count is not (36 or 72) || (isLabelled && words.Length % 2 > 0))
        {
            return new Fault($"the pattern has {count} value{(count == 1 ? "" : "s")}. Give 36 (every 10°) or 72 (every 5°).");
        }

        var values = new double[count];
        for (var index = 0; index < count; index++)
        {
            var word = words[isLabelled ? (2 * index) + 1 : index];
            if (!Numbers.TryParse(word, out values[index]) || Scales.Values.Check(values[index]).Fault is not null)
            {
                return Fault.Of(word, $"is not a value of a pattern. Give a number of dB for {index * 360 / count}°.");
            }

            if (isLabelled && !(Numbers.TryParse(words[2 * index], out var azimuthDeg) && azimuthDeg == index * 360 / count))
            {
                return Fault.Of(words[2 * index], $"stands where the pattern's azimuth {index * 360 / count}° is expected. List the azimuths in order from 0°.");
            }
        }

        return values;
    }

    /// <summary>Patterns filed every 10° are stored every 5° with zeros between. No antenna has 36 such lobes or nulls.</summary>
    public static bool HasFiller(double[] values) =>
        values.Length == 72 && values.Where((_, index) => index % 2 == 1).All(value => value == 0) && values.Any(value => value != 0);

    public static T[] WithoutFiller<T>(T[] values) => [.. values.Where((_, index) => index % 2 == 0)];

    private static string[] Words(string text, bool isLabelled)
    {
        var list = text.Trim().Trim('[', ']', '{', '}', '"');
        if (!isLabelled && list.AsSpan().IndexOfAny('|', ';') is >= 0 and var at)
        {
            // An empty place stays, so that it is refused and does not turn the rest of the pattern.
            return list.TrimEnd(list[at]).Split(list[at], StringSplitOptions.TrimEntries);
        }

        var words = Array.ConvertAll(Gap().Split(list), word => word.Trim(',')).Where(word => word.Length > 0).ToArray();
        return words is [var only] ? only.Split(',') : words;
    }

    /// <summary>A comma parts two words where it ends a value that has a point, or comes before the next azimuth.</summary>
    [GeneratedRegex("""[\s:|;'"º°]+|(?<=\.[0-9]+),|,(?=[0-9]+[º°]?:)""")]
    private static partial Regex Gap();
}
