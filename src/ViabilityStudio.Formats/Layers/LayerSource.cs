using System.IO.Compression;
using ViabilityStudio.Formats.Layers.Projections;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Layers;

/// <summary>The files of one layer: the one that the user names, then a shapefile's side files.</summary>
internal sealed record LayerSource(IReadOnlyList<InputFile> Files)
{
    /// <summary>For each file, packed or unpacked.</summary>
    public const long MostBytes = 512 << 20;

    /// <summary>Padded tables reach about 100 to 1. Small members are spared the test.</summary>
    private const int MostRatio = 300;
    private const int SmallBytes = 16 << 20;

    private static readonly string[] SideExtensions = [".dbf", ".prj", ".cpg"];

    public InputFile Main => Files[0];

    public bool IsShapefile => Main.Bytes is [0, 0, 0x27, 0x0A, ..];

    public static LayerSource Read(string path)
    {
        var alone = new LayerSource([InputFile.Read(path, MostBytes)]);
        return alone.IsShapefile
            ? new([alone.Main, .. SideExtensions.Select(extension => PrjFile.Beside(path, extension)).OfType<string>().Select(side => InputFile.Read(side, MostBytes))])
            : alone;
    }

    public InputFile? Side(string extension) => Files.Skip(1).FirstOrDefault(file => Has(file.Name, extension));

    /// <summary>The one layer in a zip archive; any other source as it is.</summary>
    public LayerSource Unpacked()
    {
        if (Main.Bytes is not [0x50, 0x4B, ..])
        {
            return this;
        }

        try
        {
            using var archive = new ZipArchive(new MemoryStream(Main.Bytes));
            var members = archive.Files();
            var layers = members.FindAll(member => Has(member.Name, ".shp") || Has(member.Name, ".geojson")) is { Count: > 0 } named
                ? named
                : members.FindAll(member => Has(member.Name, ".json"));
            if (layers is not [var layer])
            {
                throw new InputException($"{Main.Name} holds {layers.Count} layers (.shp or .geojson). Give an archive with one, or unpack it and name the file.");
            }

            var sides = SideExtensions.Select(extension =>
                members.Find(member => member.FullName.Equals(Path.ChangeExtension(layer.FullName, extension), StringComparison.OrdinalIgnoreCase)));
            return new([.. sides.Prepend(layer).OfType<ZipArchiveEntry>().Select(Unpack)]);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw new InputException($"{Main.Name} cannot be unpacked: {error.Message} Download it or pack it again.", error);
        }
    }

    private static bool Has(string name, string extension) => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private InputFile Unpack(ZipArchiveEntry member) => member.Length switch
    {
        < 0 or > MostBytes => throw new InputException($"{Main.Name}: {Fault.Quote(member.Name)} unpacks to more than the limit of {MostBytes >> 20} MB. Cut the layer down to the region."),
        > SmallBytes when member.Length / MostRatio > Math.Min(member.CompressedLength, Main.Bytes.Length) =>
            throw new InputException($"{Main.Name}: {Fault.Quote(member.Name)} is compressed more than {MostRatio} to 1, which no real layer is. Check that it is the right file."),
        _ => new InputFile(Path.Join(Main.Path, member.Name), member.Unpack()),
    };
}
