using System.Text;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Propagation;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Studies;
using ViabilityStudio.Workflow.Engine;
using ViabilityStudio.Workflow.Inputs;
using ViabilityStudio.Workflow.Installation;
using ViabilityStudio.Workflow.Outputs;

namespace ViabilityStudio.Workflow.Studies;

/// <summary>One study from its inputs to its output folder. Each folder has a store of its own, so running the job again resumes it.</summary>
internal sealed class StudyJob(StudyInputs inputs, OutputFolder output, Language language, DataHome home)
{
    /// <returns>The result, worded in the job's language.</returns>
    public async Task<StudyResult> RunAsync(Action<StepEvent> report, CancellationToken cancellation)
    {
        output.RefuseToReplace(inputs.Paths, StudyOutputs.Names);
        var words = Phrasebook.Load(Product.TemplatesFolder, language);
        var tag = language == Language.En ? "en" : "pt-BR";
        var published = false;
        var steps = new StudySteps(inputs, Publish);
        try
        {
            var store = Path.Combine(home.RunsFolder, Hash(output.Folder)[..24]);
            var result = steps.Conclude(await DurableRun.RunAsync(store, Fingerprint(tag), steps, report, cancellation));
            if (!published)
            {
                // Every step had finished before an interruption, but the files may have been removed since.
                Publish(result, cancellation);
            }

            return words.Word(result);
        }
        catch (RunInProgressException busy)
        {
            throw new InputException($"Another study is writing to {output.Folder}. Wait for it, or give another folder with --out.", busy);
        }

        void Publish(StudyResult result, CancellationToken stepCancellation)
        {
            output.Write(StudyOutputs.Make(words.Word(result), inputs, words, tag, stepCancellation));
            published = true;
        }
    }

    private static string Hash(string text) => OutputFolder.Sha256(Encoding.UTF8.GetBytes(text));

    /// <summary>Stored steps are reused only by the same build on the same inputs.</summary>
    private string Fingerprint(string languageTag) => Hash(string.Join(
        '\n',
        [
            .. new[] { typeof(GeoPoint), typeof(ModelCatalog), typeof(Study), typeof(StudyJob) }.Select(type => type.Module.ModuleVersionId.ToString()),
            .. inputs.Sources.Select(source => source.ToString()),
            inputs.TerrainFiles?.Listing ?? "stand-in",
            languageTag,
        ]));
}
