using System.IO.Compression;

namespace ViabilityStudio.Testing;

/// <summary>Makes compressed files.</summary>
internal static class Packing
{
    public static byte[] Gzip(byte[] content)
    {
        using var bytes = new MemoryStream();
        using (var packed = new GZipStream(bytes, CompressionLevel.Fastest))
        {
            packed.Write(content);
        }

        return bytes.ToArray();
    }

    public static byte[] Zip(params IEnumerable<(string Name, byte[] Bytes)> members)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in members)
            {
                using var member = archive.CreateEntry(name).Open();
                member.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
