namespace ViabilityStudio.Formats.Text;

/// <summary>One coordinate as it was typed, before anything is known of its range.</summary>
/// <param name="Degrees">North and east are positive.</param>
/// <param name="Hemisphere">N, S, E or W, when a letter was typed.</param>
/// <param name="LacksSide">It has minutes but neither a sign nor a letter, as in tables that leave south and west unsaid.</param>
internal readonly record struct Angle(double Degrees, char? Hemisphere = null, bool LacksSide = false)
{
    public const int MostLength = 48;

    private const string DegreeMarks = "°º˚";
    private const string OtherMarks = "'\"′″’‘”“´`:";

    /// <summary>Decimal degrees; degrees, minutes and seconds with any marks; or Anatel's <c>22S5455</c> and <c>22S545580</c>.</summary>
    public static Angle? Parse(string text)
    {
        var rest = text.AsSpan().Trim();
        if (rest.Length is 0 or > MostLength)
        {
            return null;
        }

        // 47E03 is a longitude, but 1e-05 is how programs write a latitude beside the equator.
        var isPacked = rest.IndexOfAny('E', 'e') is > 0 and var letter && letter + 1 < rest.Length && char.IsAsciiDigit(rest[letter + 1]) && !rest.Contains('.');
        return !isPacked && Numbers.TryParse(rest, out var degrees) ? new Angle(degrees) : ParseParts(rest);
    }

    private static Angle? ParseParts(ReadOnlySpan<char> rest)
    {
        var sign = Numbers.IsMinus(rest[0]) ? -1 : rest[0] == '+' ? 1 : 0;
        if (Split(rest[Math.Abs(sign)..]) is not var (parts, hemisphere) || Sum(parts) is not { } degrees)
        {
            return null;
        }

        var side = hemisphere is null ? sign : hemisphere is 'S' or 'W' ? -1 : 1;
        return sign != 0 && sign != side ? null : new Angle(side < 0 ? -degrees : degrees, hemisphere, side == 0 && parts.Count > 1);
    }

    private static (List<string> Parts, char? Hemisphere)? Split(ReadOnlySpan<char> rest)
    {
        var parts = new List<string>();
        char? hemisphere = null;
        var partsBeforeLetter = 0;
        while (!rest.IsEmpty)
        {
            var length = 1;
            if (char.IsAsciiDigit(rest[0]))
            {
                length = rest.Length - rest.TrimStart("0123456789.,").Length;
                parts.Add(rest[..length].ToString());

                // Seconds straight after degrees must not pass for minutes.
                if (parts.Count < 3 && rest[length..] is ['"' or '″' or '”', ..] or ['\'', '\'', ..])
                {
                    return null;
                }
            }
            else if (hemisphere is null && HemisphereOf(rest[0]) is { } letter)
            {
                (hemisphere, partsBeforeLetter) = (letter, parts.Count);
            }
            else if (!char.IsWhiteSpace(rest[0]) && !IsMark(rest[0], parts.Count) && !(parts.Count == 2 && IsNegativeZero(rest)))
            {
                return null;
            }

            rest = rest[length..];
        }

        if (partsBeforeLetter == 1 && parts is [var whole, { Length: >= 4 } packed] && packed[..4].All(char.IsAsciiDigit))
        {
            // After the letter come minutes, seconds and, with or without a mark, the fraction of a second.
            parts = [whole, packed[..2], packed.Length == 6 && char.IsAsciiDigit(packed[4]) ? packed[2..].Insert(2, ".") : packed[2..]];
        }

        return partsBeforeLetter > 1 && partsBeforeLetter < parts.Count ? null : (parts, hemisphere);
    }

    private static double? Sum(List<string> parts)
    {
        if (parts.Count is 0 or > 3)
        {
            return null;
        }

        var degrees = 0.0;
        for (var index = 0; index < parts.Count; index++)
        {
            // Programs that round print 60 seconds, but never 60 minutes.
            if (!char.IsAsciiDigit(parts[index][^1]) || !Numbers.TryParse(parts[index], out var value)
                || (index < parts.Count - 1 && !parts[index].All(char.IsAsciiDigit))
                || (index == 1 && value >= 60) || (index == 2 && value > 60))
            {
                return null;
            }

            degrees += value / Math.Pow(60, index);
        }

        return degrees;
    }

    private static bool IsMark(char letter, int partsBefore) =>
        (partsBefore == 1 && DegreeMarks.Contains(letter)) || (partsBefore > 0 && OtherMarks.Contains(letter));

    /// <summary>Mosaico prints some whole minutes as <c>46' -0.00"</c>.</summary>
    private static bool IsNegativeZero(ReadOnlySpan<char> rest) => rest is ['-', '0', ..] && !rest.ContainsAnyInRange('1', '9');

    /// <summary>In Portuguese, O (oeste) is west and L (leste) is east.</summary>
    private static char? HemisphereOf(char letter) => char.ToUpperInvariant(letter) switch
    {
        'N' => 'N',
        'S' => 'S',
        'E' or 'L' => 'E',
        'W' or 'O' => 'W',
        _ => null,
    };
}
