using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Tables;

/// <summary>Holds XML to limits that its parser lacks, in one quick pass over the bytes.</summary>
internal static class XmlLimits
{
    public const int MostDepth = 64;

    public const int MostTagBytes = 256 * 1024;

    /// <summary>It goes by the angle brackets alone, in any encoding, and leaves what is malformed to the parser.</summary>
    /// <exception cref="InputException">It has a DTD, a huge tag or text, or too deep a nesting.</exception>
    public static void Check(string file, ReadOnlySpan<byte> xml)
    {
        var depth = 0;
        foreach (var range in xml.Split((byte)'<'))
        {
            var tag = xml[range].TrimStart((byte)0);
            if (tag.Length > MostTagBytes)
            {
                throw new InputException($"{file} has an XML tag or text of more than {MostTagBytes >> 10} kB. Check that it is the right file.");
            }

            if (range.Start.Value == 0 || tag is [] or [(byte)'?', ..])
            {
                continue;
            }

            if (tag[0] == '!' && tag[1..].TrimStart((byte)0) is [(byte)'D', ..])
            {
                throw new InputException($"{file} has a DOCTYPE, which can declare XML entities and is never read. Remove it, or download the file again.");
            }

            depth += tag[0] == '/' ? -1 : tag[0] == '!' || ClosesItself(tag) ? 0 : 1;
            if (depth > MostDepth)
            {
                throw new InputException($"{file} has XML nested more than {MostDepth} deep. Check that it is the right file.");
            }
        }
    }

    private static bool ClosesItself(ReadOnlySpan<byte> tag) => tag.LastIndexOf((byte)'>') is > 0 and var end && tag[..end].TrimEnd((byte)0) is [.., (byte)'/'];
}
