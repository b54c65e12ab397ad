using ViabilityStudio.Formats.Results;
using ViabilityStudio.Regulation.Results;
using static ViabilityStudio.Cli.Terminals.TextTable;

namespace ViabilityStudio.Cli.Terminals;

/// <summary>A finished study on one screen.</summary>
internal static class StudySummary
{
    private const int MostNeighbours = 15;
    private const int MostReasons = 10;

    /// <param name="result">With its notices worded.</param>
    public static void Show(Terminal terminal, StudyResult result, string folder)
    {
        if (result.Neighbours.Count > 0)
        {
            terminal.Table(
                ["Neighbour", ">Channel", "Class", ">km", "Outcome", ">Margin caused, dB", ">Margin received, dB"],
                result.Neighbours.Take(MostNeighbours).Select(neighbour => new[]
                {
                    neighbour.Municipality.Length > 0 ? neighbour.Municipality : neighbour.Id,
                    Cell(neighbour.Channel),
                    neighbour.Station.Class?.ToString(),
                    Cell(neighbour.DistanceKm, 1),
                    JsonStyle.Word(neighbour.Outcome),
                    Cell(neighbour.Caused?.WorstMarginDb, 1),
                    Cell(neighbour.Received?.WorstMarginDb, 1),
                }));
            SayRest(terminal, result.Neighbours.Count - MostNeighbours, "neighbours");
        }

        terminal.Say($"{result.Name}: {JsonStyle.Word(result.Verdict)}");
        foreach (var reason in result.Reasons.Take(MostReasons))
        {
            terminal.Say($"  - {reason.Text}");
        }

        SayRest(terminal, result.Reasons.Count - MostReasons, "reasons");
        foreach (var warning in result.Warnings)
        {
            terminal.Say($"  ! {warning.Text}");
        }

        terminal.Say();
        terminal.Say($"Open {Path.Combine(folder, "dossier.pdf")}. The workbook, maps and data are beside it.");
    }

    private static void SayRest(Terminal terminal, int count, string things)
    {
        if (count > 0)
        {
            terminal.Say($"  and {Cell(count)} more {things}, in the dossier");
        }
    }
}
