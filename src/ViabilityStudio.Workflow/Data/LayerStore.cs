using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using ViabilityStudio.Formats.Layers;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Text;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Data;

/// <summary>
/// The imported layers. Each is one zip archive of the user's own bytes, so a shapefile and its side files are replaced by one rename.
/// There is one layer of each role, but any number of water layers.
/// </summary>
internal sealed class LayerStore(DataHome home)
{
    private const string LabelName = "layer.json";

    public static IReadOnlyList<SourceRole> Roles { get; } = [SourceRole.Population, SourceRole.Water, SourceRole.Territory, SourceRole.Municipalities];

    public static string NameOf(SourceRole role) => Folding.Key(role.ToString());

    /// <summary>Reads the layers as a study would, and stores none unless all are sound.</summary>
    /// <returns>Where each is stored, and what was left out or repaired.</returns>
    public (IReadOnlyList<StoredLayer> Layers, IReadOnlyList<string> Notes) Import(SourceRole role, IReadOnlyList<string> paths, PopulationFields? fields)
    {
        var inputs = paths.Distinct().Select(path => LayerInput.Read(role, path, fields)).ToList();
        if (inputs.DistinctBy(PathOf).Count() < inputs.Count)
        {
            throw new InputException(role == SourceRole.Water
                ? "Two of the water layers have the same name, and one would replace the other. Rename one."
                : $"One {NameOf(role)} layer is kept, but {inputs.Count} files are given. Merge them, or import one; of a shapefile, name only the .shp.");
        }

        var loaded = inputs.ConvertAll(input => LayerLibrary.Load([input]));
        return ([.. inputs.Zip(loaded, Store)], [.. loaded.SelectMany(layer => layer.Notes)]);
    }

    public IEnumerable<StoredLayer> List() => Roles.SelectMany(Paths, (role, path) => Open(path, (_, label) => new StoredLayer(role, path, label)));

    public IEnumerable<LayerInput> Read(SourceRole role) => Paths(role).Select(path => Open(path, (archive, label) => new LayerInput(
        role,
        new LayerSource([.. label.Files.Select((name, index) => new InputFile(Path.Join(path, name), Member(archive, MemberName(index))))]),
        label.Fields)));

    private static string MemberName(int index) => index.ToString(CultureInfo.InvariantCulture);

    private static byte[] Member(ZipArchive archive, string name) =>
        archive.GetEntry(name) is { Length: <= LayerSource.MostBytes } entry ? entry.Unpack() : throw new InvalidDataException("A member is missing.");

    private static T Open<T>(string path, Func<ZipArchive, LayerLabel, T> read)
    {
        try
        {
            using var archive = ZipFile.OpenRead(path);
            return JsonSerializer.Deserialize(Member(archive, LabelName), LayerLabel.Json.Default.LayerLabel) switch
            {
                { FormatVersion: > LayerLabel.CurrentFormatVersion } => throw new InputException($"{path} was stored by a later release. Update {Product.Name}, or import the layer again."),
                { Files.Count: > 0 } label => read(archive, label),
                _ => throw new InvalidDataException("It lists no file."),
            };
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException or JsonException)
        {
            throw new InputException($"The stored layer {path} cannot be read: {error.Message} Delete it, or import the layer again.", error);
        }
    }

    private IEnumerable<string> Paths(SourceRole role) => Directory.Exists(home.LayersFolder)
        ? Directory.EnumerateFiles(home.LayersFolder, role == SourceRole.Water ? "water-*.zip" : NameOf(role) + ".zip").Order(StringComparer.Ordinal)
        : [];

    private string PathOf(LayerInput input) =>
        Path.Combine(home.LayersFolder, input.Role == SourceRole.Water ? $"water-{Folding.Slug(input.Source.Main.Name)}.zip" : NameOf(input.Role) + ".zip");

    private StoredLayer Store(LayerInput input, LoadedLayers loaded)
    {
        var (files, layers) = (input.Source.Files, loaded.Layers);
        var items = layers.Population?.Items.Count ?? (layers.Water ?? layers.Territory)?.Items.Count ?? layers.Municipalities!.Count;
        var label = new LayerLabel(LayerLabel.CurrentFormatVersion, [.. files.Select(file => file.Name)], input.Fields, items, DateTime.UtcNow);
        WholeFile.Write(PathOf(input), stream =>
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            var members = files.Select((file, index) => (MemberName(index), file.Bytes)).Append((LabelName, JsonSerializer.SerializeToUtf8Bytes(label, LayerLabel.Json.Default.LayerLabel)));
            foreach (var (name, bytes) in members)
            {
                using var member = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                member.Write(bytes);
            }
        });
        return new StoredLayer(input.Role, PathOf(input), label);
    }
}
