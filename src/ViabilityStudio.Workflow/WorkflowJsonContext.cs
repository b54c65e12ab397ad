using System.Text.Json.Serialization;
using ViabilityStudio.Workflow.Outputs;
using ViabilityStudio.Workflow.Studies;

namespace ViabilityStudio.Workflow;

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(StepRecord))]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class WorkflowJsonContext : JsonSerializerContext;
