using System.CommandLine;
using System.Text.Json;
using ViabilityStudio.Cli.Terminals;
using ViabilityStudio.Formats.Plans;
using ViabilityStudio.Formats.Results;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Plans;
using static ViabilityStudio.Cli.Terminals.TextTable;

namespace ViabilityStudio.Cli.Commands;

internal sealed class PlanShowCommand : ExampleCommand
{
    private const int MostRowsShown = 50;

    private readonly Terminal terminal;
    private readonly Argument<string> file;
    private readonly Option<bool> json;

    public PlanShowCommand(Terminal terminal)
        : base("show", "The stations of a plan as a study reads them, and every row that gave none.", "plan show plan.csv", "plan show plan.csv --json")
    {
        this.terminal = terminal;
        file = Takes("FILE", "The plan.");
        json = Takes(SharedFlags.Json());
    }

    protected override void Run(ParseResult line, CancellationToken cancellation)
    {
        var plan = PlanReader.Read([InputFile.Read(line.GetRequiredValue(file), PlanReader.MostBytes)]);
        if (line.GetValue(json))
        {
            terminal.Json(writer => Write(writer, plan));
            return;
        }

        terminal.Table(
            ["Id", ">Channel", "Class", "Service", "Municipality", "UF", ">Latitude", ">Longitude", ">HCI, m", ">ERP, kW"],
            plan.Stations.Take(MostRowsShown).Select(station => new[]
            {
                station.Id, Cell(station.Channel), station.Class?.ToString(), station.Service, station.Municipality, station.Uf,
                Cell(station.Location.Latitude, 5), Cell(station.Location.Longitude, 5), Cell(station.AntennaHeightM, 1), Cell(station.ErpKw, 3),
            }));
        foreach (var row in plan.Skipped.Take(MostRowsShown))
        {
            terminal.Say($"Skipped {row.File}, row {Cell(row.Row)}: {row.Reason}");
        }

        var cut = Math.Max(plan.Stations.Count, plan.Skipped.Count) > MostRowsShown ? $" The first {MostRowsShown} of each are shown; --json lists all." : "";
        terminal.Say($"Stations read: {Cell(plan.Stations.Count)}. Rows skipped: {Cell(plan.Skipped.Count)}.{cut}");
    }

    private static void Write(Utf8JsonWriter writer, Plan plan)
    {
        writer.Objects("stations", plan.Stations, station =>
        {
            writer.WriteString("id", station.Id);
            writer.WriteNumber("channel", station.Channel);
            writer.WriteString("class", station.Class?.ToString());
            writer.Number("latitude", station.Location.Latitude);
            writer.Number("longitude", station.Location.Longitude);
            writer.WriteString("municipality", station.Municipality);
            writer.WriteString("uf", station.Uf);
            writer.WriteString("service", station.Service);
            writer.WriteString("technology", JsonStyle.Word(station.Technology));
            writer.WriteString("character", JsonStyle.Word(station.Character));
            writer.Number("antennaHeightM", station.AntennaHeightM);
            writer.Number("erpKw", station.ErpKw);
        });
        writer.Objects("skipped", plan.Skipped, row =>
        {
            writer.WriteNumber("row", row.Row);
            writer.WriteString("reason", row.Reason);
            writer.WriteString("file", row.File);
            writer.WriteString("cause", JsonStyle.Word(row.Cause));
        });
    }
}
