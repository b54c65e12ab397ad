using System.Buffers;
using System.Text;
using System.Text.Unicode;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Text;

/// <summary>The one place where a user's bytes become text.</summary>
internal static class TextDecoder
{
    private const int SampleLength = 4096;

    /// <summary>Goes by the byte-order mark; without one, tries UTF-16, then UTF-8, then Windows-1252. Every line ends in a line feed alone.</summary>
    /// <exception cref="InputException">The file is not text.</exception>
    public static string Decode(InputFile file)
    {
        string text;
        try
        {
            // Old Windows programs end a file with Ctrl+Z, and joined files keep their marks.
            text = EncodingOf(file).GetString(file.Bytes).TrimEnd('\u001A').Replace("\uFEFF", "", StringComparison.Ordinal);
        }
        catch (DecoderFallbackException error)
        {
            throw new InputException($"{file.Name} is cut short or mixes text encodings. Save it again as UTF-8.", error);
        }

        return IsBinary(text)
            ? throw new InputException($"{file.Name} is not a text file. Check that it is the right file, and save it as UTF-8 text.")
            : text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    private static Encoding EncodingOf(InputFile file) => file.Bytes switch
    {
        [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x1F, 0x8B, ..] =>
            throw new InputException($"{file.Name} is a workbook or an archive, not a text file. Unpack it, or save it as text (a table as CSV)."),
        [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(false, throwOnInvalidBytes: true),
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] => Utf16(bigEndian: false),
        [0xFE, 0xFF, ..] => Utf16(bigEndian: true),
        var bytes when MostlyZeroFrom(1, bytes) => Utf16(bigEndian: false),
        var bytes when MostlyZeroFrom(0, bytes) => Utf16(bigEndian: true),
        var bytes when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => Windows1252(file),
    };

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    /// <summary>Refuses what is mostly UTF-8, where one stray byte would otherwise garble every accent.</summary>
    private static Encoding Windows1252(InputFile file)
    {
        var (sound, stray, firstStray) = (0, 0, 0);
        for (int at = 0, length; at < file.Bytes.Length; at += length)
        {
            if (Rune.DecodeFromUtf8(file.Bytes.AsSpan(at), out _, out length) != OperationStatus.Done)
            {
                firstStray = stray++ == 0 ? at : firstStray;
            }
            else if (length > 1)
            {
                sound++;
            }
        }

        return sound > stray
            ? throw new InputException(
                $"{file.Name}, line {file.Bytes.AsSpan(0, firstStray).Count((byte)'\n') + 1}: the file mixes text encodings. Retype this line's accents and save it as UTF-8.")
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    /// <summary>In UTF-16, every other byte of Latin text is zero.</summary>
    private static bool MostlyZeroFrom(int first, byte[] bytes)
    {
        var length = Math.Min(bytes.Length, SampleLength);
        var zeros = 0;
        for (var index = first; index < length; index += 2)
        {
            zeros += bytes[index] == 0 ? 1 : 0;
        }

        return zeros * 4 > length;
    }

    /// <summary>A stray control character is dirt in a text; a NUL, or one character in twenty, is not.</summary>
    private static bool IsBinary(string text)
    {
        var sample = text.AsSpan(0, Math.Min(text.Length, SampleLength));
        var controls = 0;
        foreach (var letter in sample)
        {
            controls += letter is < ' ' and not ('\t' or '\n' or '\r' or '\f') ? 1 : 0;
        }

        return controls * 20 > sample.Length || text.Contains('\0');
    }
}
