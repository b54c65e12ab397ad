using System.IO.Compression;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Formats.Gis;

/// <summary>Writes a study for Google Earth. The file holds its own icons, and equal results give equal bytes.</summary>
internal static class StudyKmz
{
    private static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Leaves the stream open.</summary>
    public static void Write(StudyResult result, IGisWording words, Stream output)
    {
        // A zip is laid out differently on a stream that cannot seek.
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            Add(zip, "doc.kml", entry => StudyKml.Write(result, words, entry));
            foreach (var icon in MapIcon.All)
            {
                Add(zip, icon.Path, icon.WritePng);
            }
        }

        bytes.WriteTo(output);
    }

    public static void Add(ZipArchive zip, string name, Action<Stream> write, CompressionLevel level = CompressionLevel.Optimal)
    {
        var entry = zip.CreateEntry(name, level);
        entry.LastWriteTime = FixedTime;
        using var stream = entry.Open();
        write(stream);
    }
}
