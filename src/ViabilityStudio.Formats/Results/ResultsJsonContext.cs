using System.Text.Json.Serialization;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Formats.Results;

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(StudyResult))]
internal sealed partial class ResultsJsonContext : JsonSerializerContext;
