using System.IO.Compression;
using ViabilityStudio.Formats.Layers;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Tables;

/// <summary>A zip file, or a workbook that is one, held to its limits before anything is unpacked.</summary>
internal sealed class Archive : IDisposable
{
    public const int MostMembers = 1000;

    public const int MostUnpackedBytes = 256 << 20;

    /// <summary>Tables pack about twenty to one, and a file of one repeated byte a thousand to one.</summary>
    public const int MostRatio = 200;

    /// <summary>So little is quick to read however well it packs.</summary>
    private const int HarmlessBytes = 4 << 20;

    private readonly string file;
    private readonly ZipArchive zip;

    /// <exception cref="InputException">It is damaged or past a limit.</exception>
    public Archive(InputFile file)
    {
        this.file = file.Name;
        try
        {
            zip = new ZipArchive(new MemoryStream(file.Bytes, writable: false));
            if (zip.Entries.Count > MostMembers)
            {
                throw new InputException($"{file.Name} holds more than {MostMembers} files. Unpack it and give only the tables.");
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException)
        {
            throw Damaged(error);
        }

        // A member's stream ends at its declared length, so a false one unpacks no more than this.
        UnpackedBytes = zip.Entries.Sum(member => (double)(ulong)member.Length);
        if (UnpackedBytes > MostUnpackedBytes)
        {
            throw new InputException($"{file.Name} unpacks to more than the limit of {MostUnpackedBytes >> 20} MB. Check that it is the right file, or split it.");
        }

        if (UnpackedBytes > Math.Max(HarmlessBytes, (double)file.Bytes.Length * MostRatio))
        {
            throw new InputException($"{file.Name} is compressed beyond the limit of {MostRatio} to 1, which no real table is. Check that it is the right file.");
        }

        if (zip.Entries.Any(member => member.IsEncrypted))
        {
            throw new InputException($"{file.Name} is protected by a password. Unpack it and give its files.");
        }
    }

    public double UnpackedBytes { get; }

    /// <summary>Without folders, and without what macOS and Windows add of their own.</summary>
    public IEnumerable<ZipArchiveEntry> Members => zip.Files().Where(member => member.Name is not ("Thumbs.db" or "desktop.ini"));

    public bool IsWorkbook => zip.Entries.Any(member => member.FullName.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase));

    public bool IsOpenDocument => zip.GetEntry("content.xml") is not null && zip.GetEntry("mimetype") is not null;

    public static bool Is(InputFile file) => file.Bytes is [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..];

    public InputFile Unpack(ZipArchiveEntry member)
    {
        try
        {
            return new InputFile(member.Name, member.Unpack());
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw Damaged(error);
        }
    }

    public void Dispose() => zip.Dispose();

    private InputException Damaged(Exception cause) => new($"{file} is a zip file or workbook that is damaged or cut short. Download or save it again.", cause);
}
