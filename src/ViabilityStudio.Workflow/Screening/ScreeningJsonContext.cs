using System.Text.Json.Serialization;
using ViabilityStudio.Regulation.Screening;

namespace ViabilityStudio.Workflow.Screening;

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(ScreeningResult))]
[JsonSerializable(typeof(ScreeningPart))]
[JsonSerializable(typeof(SiteReport))]
internal sealed partial class ScreeningJsonContext : JsonSerializerContext;
