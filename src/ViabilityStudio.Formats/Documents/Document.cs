using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Documents;

/// <summary>Opens a JSON or YAML file as one kind of tree.</summary>
internal static class Document
{
    public const long MostBytes = 1 << 20;

    /// <summary>Goes by the extension, or by the first character where that says nothing.</summary>
    public static Field Read(InputFile file)
    {
        if (file.Bytes.Length > MostBytes)
        {
            throw new InputException($"{file.Name} is larger than the limit of {MostBytes >> 20} MB for JSON and YAML. Check that it is the right file.");
        }

        // Text pasted from a page or a message is indented with no-break spaces.
        var text = TextDecoder.Decode(file).Replace('\u00A0', ' ');
        var isJson = Path.GetExtension(file.Name).ToLowerInvariant() switch
        {
            ".json" or ".jsonc" => true,
            ".yaml" or ".yml" => false,
            _ => text.AsSpan().TrimStart() is ['{' or '[' or '/', ..],
        };
        return new Field(file.Name, "", isJson ? JsonTree.Parse(text, file.Name) : YamlTree.Parse(text, file.Name));
    }

    /// <summary>Refuses a file from a later release, before its new fields can be mistaken for errors.</summary>
    public static void CheckVersion(Field? formatVersion, int newest)
    {
        if (formatVersion?.Integer(new Bounds(1, int.MaxValue)) is { } version && version > newest)
        {
            throw formatVersion.Error($"version {version} is newer than version {newest}, which this release reads. Update Viability Studio.");
        }
    }
}
