using System.CommandLine;
using ViabilityStudio.Cli.Terminals;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Workflow.Data;
using ViabilityStudio.Workflow.Inputs;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Cli.Commands;

internal sealed class StudyCommand : DossierCommand
{
    private readonly Argument<string> request;
    private readonly Option<string> output;
    private readonly Option<string[]> plans;
    private readonly Option<string> terrain;
    private readonly Option<string> rules;
    private readonly LayerFlags layers;

    public StudyCommand(Terminal terminal, DataHome home)
        : base(
            terminal,
            home,
            "study",
            "Study one request and write its dossier. If it is interrupted, the same command resumes it.",
            "study request.json --plan plan.csv --terrain srtm --out out",
            "study request.json --plan plan.csv --terrain srtm --rules my-pack.yaml --lang en --out out")
    {
        request = Takes("REQUEST", "The station to study, in JSON or YAML.");
        output = Takes("--out", "DIR", "The folder for the dossier.", required: true);
        plans = Takes(SharedFlags.Plans());
        terrain = Takes(SharedFlags.Terrain());
        rules = Takes(SharedFlags.Rules());
        layers = new LayerFlags(this);
    }

    protected override string? Afterword(ParseResult line, StudyResult result) => StudyTerrain.MissingTiles(result) is { Count: > 0 } tiles
        ? $"Some neighbours lack terrain. {TerrainAdvice.For(tiles.Select(tile => tile.Name), line.GetValue(terrain))}"
        : null;

    protected override string OutputPath(ParseResult line) => line.GetRequiredValue(output);

    protected override StudyInputs ReadInputs(ParseResult line, DataHome home) =>
        new(new StudyFiles(line.GetRequiredValue(request), line.GetValue(plans) ?? [], line.GetValue(rules), line.GetValue(terrain)) { Layers = layers.Read(line) }, home);
}
