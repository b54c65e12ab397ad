using ViabilityStudio.Formats.Downloads;
using ViabilityStudio.Formats.Plans;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Workflow.Catalog;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Data;

/// <summary>Downloads the channel plan, and stores it as a snapshot once it has been read.</summary>
internal static class PlanFetch
{
    private const string UsualName = "Canais.zip";

    public static async Task<ImportedPlan> RunAsync(string address, DataHome home, Patience patience, IDownloadProgress progress, CancellationToken cancellation)
    {
        var uri = new Uri(address);
        var name = Path.GetFileName(uri.AbsolutePath) is var last && Path.HasExtension(last) ? last : UsualName;
        var file = await new Downloader(Publisher.Plan, patience, progress).GetAsync(name, uri, PlanReader.MostBytes, bytes => Check(new InputFile(name, bytes)), cancellation);
        return PlanLibrary.Import([file], home);
    }

    private static InputFile Check(InputFile file)
    {
        try
        {
            return PlanReader.Read([file]).Stations.Count > 0 ? file : throw new InvalidDataException("It gives no station.");
        }
        catch (InputException error)
        {
            throw new InvalidDataException(error.Message, error);
        }
    }
}
