using ViabilityStudio.Formats.Layers;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Workflow.Data;

/// <summary>The files of a layer, and how to read them.</summary>
internal sealed record LayerInput(SourceRole Role, LayerSource Source, PopulationFields Fields)
{
    public static LayerInput Read(SourceRole role, string path, PopulationFields? fields = null) => new(
        role,
        role == SourceRole.Municipalities ? new LayerSource([InputFile.Read(path, MunicipalityReader.MostBytes)]) : LayerSource.Read(path),
        fields ?? PopulationFields.Usual);
}
