using System.Text;

namespace ViabilityStudio.Dossier.Wording;

/// <summary>Makes text from a user's file fit to show.</summary>
internal static class UserText
{
    /// <summary>One line of at most this many characters. Control characters become spaces, and a cut ends in an ellipsis.</summary>
    public static string Clip(string text, int longest)
    {
        var line = new StringBuilder(Math.Min(text.Length, longest));
        foreach (var rune in text.AsSpan().Trim().EnumerateRunes())
        {
            if (line.Length + rune.Utf16SequenceLength > longest)
            {
                line.Length -= char.IsLowSurrogate(line[^1]) ? 2 : 1;
                return line.Append('…').ToString();
            }

            line.Append(Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString());
        }

        return line.ToString();
    }
}
