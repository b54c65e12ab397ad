using System.Globalization;

namespace ViabilityStudio.Conformance.Itu;

/// <summary>One case of ITU-R Study Group 3: a row of a profile file, with that file's header and profile and the case's log.</summary>
internal sealed class ValidationCase(string name, string[][] lines, string[] row, string logPath)
{
    private readonly string[][] log = Read(logPath);

    /// <summary>Distance, ground, cover code, cover height and zone. A blank is null.</summary>
    public double?[][] Points { get; } = [.. Between(lines, "Profile").Where(cells => cells[0] is [not 'N', ..]).Select(cells => cells.Take(5).Select(Optional).ToArray())];

    public double FrequencyMhz => Number(row[0]);

    public double FirstHeightM => Number(row[1]);

    public double LastHeightM => Number(row[3]);

    public bool Vertical => Number(row[4]) == 2;

    public double TimePercent => Number(row[14]);

    /// <summary>Brought from the case's own power, which is in dBW, to 1 kW.</summary>
    public double FieldDbuvm => Number(row[16]) - Number(row[12]) + 30;

    public double LossDb => Number(row[17]);

    public static List<ValidationCase> Of(string model) =>
    [
        .. from path in Directory.GetFiles(Checkout.Reference($"itu/{model}-validation/validation_profiles")).Order(StringComparer.Ordinal)
           let lines = Read(path)
           from row in Between(lines, "Measurements").Where(cells => cells.Count(cell => cell.Length > 0) > 1).Index()
           let name = FormattableString.Invariant($"{Path.GetFileNameWithoutExtension(path)}_{row.Index}")
           select new ValidationCase(name, lines, row.Item, Checkout.Reference($"itu/{model}-validation/validation_results/{name}_log.csv")),
    ];

    public static double? Optional(string text) => text.Length == 0 ? null : Number(text);

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public string Header(string label) => lines.First(cells => cells[0].Contains(label, StringComparison.OrdinalIgnoreCase))[1];

    public double Logged(string label) => Number(log.First(cells => cells[0] == label)[3]);

    public override string ToString() => name;

    private static string[][] Read(string path) => [.. File.ReadLines(path).Select(line => line.Split(',', StringSplitOptions.TrimEntries))];

    private static IEnumerable<string[]> Between(string[][] lines, string section) => lines
        .SkipWhile(cells => !cells[0].Equals($"{{Begin of {section}}}", StringComparison.OrdinalIgnoreCase)).Skip(1)
        .TakeWhile(cells => !cells[0].Equals($"{{End of {section}}}", StringComparison.OrdinalIgnoreCase));
}
