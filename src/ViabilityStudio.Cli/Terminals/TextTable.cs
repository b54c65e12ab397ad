using System.Globalization;
using Spectre.Console;

namespace ViabilityStudio.Cli.Terminals;

/// <summary>Tables for people. A heading that starts with <c>&gt;</c> marks a column of numbers.</summary>
internal static class TextTable
{
    private const int RedirectedWidth = 160;

    public static string Cell(double? value, int decimals = 0) => value?.ToString("F" + (char)('0' + decimals), CultureInfo.InvariantCulture) ?? "";

    public static void Table(this Terminal terminal, string[] headings, IEnumerable<string?[]> rows)
    {
        var table = new Table().Border(TableBorder.Simple);
        foreach (var heading in headings)
        {
            table.AddColumn(new TableColumn(new Text(heading.TrimStart('>'), new Style(decoration: Decoration.Bold))) { Alignment = heading.StartsWith('>') ? Justify.Right : Justify.Left });
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Terminal.Plain(cell ?? ""))));
        }

        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Output),
            Ansi = terminal.IsScreen ? AnsiSupport.Detect : AnsiSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!terminal.IsScreen)
        {
            console.Profile.Width = RedirectedWidth;
        }

        console.Write(table);
    }
}
