using System.Text.Json.Serialization;

namespace ViabilityStudio.Workflow.Remedies;

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(RemedyList))]
internal sealed partial class RemedyJsonContext : JsonSerializerContext;
