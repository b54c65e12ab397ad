using System.CommandLine;
using ViabilityStudio.Cli.Terminals;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Workflow.Demo;
using ViabilityStudio.Workflow.Inputs;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Cli.Commands;

internal sealed class DemoCommand : DossierCommand
{
    private const string DefaultOutput = "demo-out";

    private readonly Option<string> output;

    public DemoCommand(Terminal terminal, DataHome home)
        : base(terminal, home, "demo", "Study channel 14 in Campinas from built-in data, over a stand-in relief. It needs no network.", "demo", "demo --lang en --out campinas") =>
        output = Takes("--out", "DIR", $"The folder for the dossier. Default: {DefaultOutput}.");

    protected override string Afterword(ParseResult line, StudyResult result) =>
        $"""
        The terrain was a stand-in computed from published heights, so this dossier is not for filing.
        For real terrain, download it into a folder "srtm" and study again:
          viability data fetch "{CampinasDemo.Files.Request}" --plan "{CampinasDemo.Files.Plans[0]}" --terrain srtm
          viability study "{CampinasDemo.Files.Request}" --plan "{CampinasDemo.Files.Plans[0]}" --terrain srtm --out out
        """;

    protected override string OutputPath(ParseResult line) => line.GetValue(output) ?? DefaultOutput;

    protected override StudyInputs ReadInputs(ParseResult line, DataHome home) => CampinasDemo.Inputs(home);
}
