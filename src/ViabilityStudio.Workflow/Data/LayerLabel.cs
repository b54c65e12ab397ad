using System.Text.Json.Serialization;
using ViabilityStudio.Formats.Layers;

namespace ViabilityStudio.Workflow.Data;

/// <summary>What a stored layer says of itself, in its <c>layer.json</c>.</summary>
/// <param name="Files">The user's names for the files, which are stored under their positions.</param>
/// <param name="Items">Its areas, polygons or municipalities.</param>
internal sealed partial record LayerLabel(int FormatVersion, IReadOnlyList<string> Files, PopulationFields Fields, int Items, DateTime ImportedUtc)
{
    public const int CurrentFormatVersion = 1;

    [JsonSerializable(typeof(LayerLabel))]
    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
    internal sealed partial class Json : JsonSerializerContext;
}
