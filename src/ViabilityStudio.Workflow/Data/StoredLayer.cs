using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Workflow.Data;

/// <summary>A layer in the data folder. Deleting its file removes it.</summary>
internal sealed record StoredLayer(SourceRole Role, string Path, LayerLabel Label);
