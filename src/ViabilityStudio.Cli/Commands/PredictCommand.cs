using System.CommandLine;
using System.Text;
using ViabilityStudio.Cli.Terminals;
using ViabilityStudio.Formats.Paths;
using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Propagation;
using ViabilityStudio.Workflow.Inputs;
using ViabilityStudio.Workflow.Installation;
using ViabilityStudio.Workflow.Predictions;

namespace ViabilityStudio.Cli.Commands;

internal sealed class PredictCommand : ExampleCommand
{
    private readonly Terminal terminal;
    private readonly DataHome home;
    private readonly Argument<string> paths;
    private readonly Option<string> model;
    private readonly Option<string> terrain;
    private readonly Option<bool> json;

    public PredictCommand(Terminal terminal, DataHome home)
        : base("predict", "The field at the end of each path in a table, for 1 kW ERP, as CSV.", "predict paths.csv --model n002 --terrain srtm > fields.csv")
    {
        (this.terminal, this.home) = (terminal, home);
        paths = Takes("PATHS", "CSV with id, tx_lat, tx_lon, tx_height_m, rx_lat, rx_lon, rx_height_m, frequency_mhz and time_percent.");
        model = Takes("--model", "ID", $"One of: {string.Join(", ", ModelCatalog.Ids)}.", required: true);
        terrain = Takes(SharedFlags.Terrain());
        json = Takes(SharedFlags.Json());
    }

    protected override void Run(ParseResult line, CancellationToken cancellation)
    {
        var chosen = PathPredictions.ModelNamed(line.GetRequiredValue(model));
        var rows = PathsReader.Read(InputFile.Read(line.GetRequiredValue(paths), PathsReader.MostBytes));
        using var tiles = TerrainLibrary.Open(line.GetValue(terrain), home);
        var fields = rows.Zip(PathPredictions.FieldsDbuvm(rows, chosen, tiles, cancellation), (row, fieldDbuvm) => (row.Id, FieldDbuvm: fieldDbuvm));
        if (line.GetValue(json))
        {
            terminal.Json(writer => writer.Objects("paths", fields, path =>
            {
                writer.WriteString("id", path.Id);
                writer.Number("fieldDbuvm", path.FieldDbuvm);
            }));
            return;
        }

        var csv = new StringBuilder("id,field_dbuvm\n");
        foreach (var (id, fieldDbuvm) in fields)
        {
            csv.Append(CsvText.Field(id)).Append(',').Append(TextTable.Cell(fieldDbuvm, 4)).Append('\n');
        }

        terminal.Output.Write(csv);
    }
}
