using System.Globalization;

namespace ViabilityStudio.Testing;

/// <summary>A row of a plain reference table, read without the product's own reader.</summary>
internal sealed class CsvFile(Dictionary<string, string> cells)
{
    public string this[string column] => cells[column];

    public static List<CsvFile> Rows(string path) => Parse(File.ReadAllText(path));

    public static List<CsvFile> Parse(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(line => new CsvFile(lines[0].Zip(line).ToDictionary()))];
    }

    public double Number(string column) => double.Parse(cells[column], CultureInfo.InvariantCulture);
}
