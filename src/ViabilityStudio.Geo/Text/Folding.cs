namespace ViabilityStudio.Geo.Text;

/// <summary>Compares words without regard to case, accents or punctuation. The product runs without ICU, so the table is its own.</summary>
internal static class Folding
{
    private const int MostOnStack = 256;
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿ";
    private const string Plain = "aaaaaaceeeeiiiinooooouuuuyy";

    /// <summary>Lower-case letters and digits alone: <c>Município-UF</c> gives <c>municipiouf</c>.</summary>
    public static string Key(string text) => Fold(text, separator: null);

    /// <summary>Lower-case words joined by hyphens: <c>São Paulo</c> gives <c>sao-paulo</c>.</summary>
    public static string Slug(string text) => Fold(text, '-');

    private static string Fold(string text, char? separator)
    {
        var folded = text.Length <= MostOnStack ? stackalloc char[text.Length] : new char[text.Length];
        var length = 0;
        var inGap = false;
        foreach (var letter in text)
        {
            if (char.IsLetterOrDigit(letter) && letter is not ('º' or 'ª'))
            {
                if (inGap && length > 0 && separator is { } mark)
                {
                    folded[length++] = mark;
                }

                var lower = char.ToLowerInvariant(letter);
                folded[length++] = lower > 'z' && Accented.IndexOf(lower) is >= 0 and var index ? Plain[index] : lower;
                inGap = false;
            }
            else if (letter is < '\u0300' or > '\u036F')
            {
                // That range holds the accents that macOS stores apart from their letters.
                inGap = true;
            }
        }

        return new string(folded[..length]);
    }
}
