using System.Runtime.CompilerServices;

namespace ViabilityStudio.Formats.Relief.Rasters;

/// <summary>The words of a text too large to hold, one at a time.</summary>
internal sealed class Words(TextReader text)
{
    /// <summary>A longer word is cut here, still too long for any number.</summary>
    private const int MostLength = 100;

    private readonly char[] buffer = new char[1 << 14];
    private readonly char[] word = new char[MostLength];
    private int length;
    private int at;
    private int filled;

    /// <summary>Empty at the end of the text.</summary>
    public ReadOnlySpan<char> Word => word.AsSpan(0, length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        length = 0;
        while (length < MostLength && (at < filled || Fill()))
        {
            var letter = buffer[at++];
            if (letter is > ' ' or '\0')
            {
                word[length++] = letter;
            }
            else if (length > 0)
            {
                break;
            }
        }

        return length > 0;
    }

    private bool Fill()
    {
        (at, filled) = (0, text.Read(buffer));
        return filled > 0;
    }
}
