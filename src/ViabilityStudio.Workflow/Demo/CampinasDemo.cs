using ViabilityStudio.Formats.Relief;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Workflow.Inputs;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Demo;

/// <summary>The published Campinas case, from files that come with the product.</summary>
internal static class CampinasDemo
{
    public static StudyFiles Files => new(Path.Combine(Product.CampinasFolder, "request.json"), [Path.Combine(Product.CampinasFolder, "plan.csv")], null, null);

    public static StandInRelief Relief() =>
        new(HnmtTableReader.Read(InputFile.Read(Path.Combine(Product.CampinasFolder, "hnmt.csv"), HnmtTableReader.MostBytes)));

    public static StudyInputs Inputs(DataHome home) => new(Files, home, Relief());
}
