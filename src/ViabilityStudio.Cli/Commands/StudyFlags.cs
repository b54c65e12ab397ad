using System.CommandLine;
using ViabilityStudio.Workflow.Inputs;

namespace ViabilityStudio.Cli.Commands;

/// <summary>The request of a command, and the flags that name what it is studied against.</summary>
internal sealed class StudyFlags
{
    private readonly Argument<string> request = new("REQUEST") { Description = "The station to study, in JSON or YAML." };
    private readonly Option<string[]> plans = SharedFlags.Plans();
    private readonly Option<string> terrain = SharedFlags.Terrain();
    private readonly Option<string> rules = SharedFlags.Rules();
    private readonly Option<string> curves = SharedFlags.Curves();
    private readonly LayerFlags layers;

    /// <summary>Adds them to the command.</summary>
    public StudyFlags(Command command)
    {
        command.Add(request);
        Array.ForEach<Option>([plans, terrain, rules, curves], command.Add);
        layers = new LayerFlags(command);
    }

    public StudyFiles Read(ParseResult line) =>
        new(line.GetRequiredValue(request), line.GetValue(plans) ?? [], line.GetValue(rules), line.GetValue(terrain)) { Layers = layers.Read(line), Curves = line.GetValue(curves) };
}
