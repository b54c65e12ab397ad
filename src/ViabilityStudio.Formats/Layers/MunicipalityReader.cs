using System.Globalization;
using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Formats.Layers;

/// <summary>Reads a table of municipalities, each with its IBGE code and its seat.</summary>
internal static class MunicipalityReader
{
    public const long MostBytes = 16 << 20;

    private static readonly Column Code = new("codigo_ibge", "codigoibge cdmun codmunicipio codigomunicipio codibge codmun geocodigo ibge ibgecode codigo code");
    private static readonly Column Name = new("nome", "nmmun nomemunicipio nomedomunicipio municipio municipality nome name");
    private static readonly Column Uf = new("uf", "siglauf uf");
    private static readonly Column Latitude = new("latitude", "latitude lat");
    private static readonly Column Longitude = new("longitude", "longitude lon long lng");
    private static readonly Column Residents = new("populacao", "populacao2022 populacao population moradores habitantes residents pop");
    private static readonly TableLayout Layout = new([Code, Name, Uf, Latitude, Longitude, Residents], "codigo_ibge,nome,uf,latitude,longitude,populacao");
    private static readonly Bounds ResidentsBounds = new(0, 50_000_000);

    /// <summary>A code's first two digits are its state's.</summary>
    private static readonly Dictionary<string, string> States =
        "11RO 12AC 13AM 14RR 15PA 16AP 17TO 21MA 22PI 23CE 24RN 25PB 26PE 27AL 28SE 29BA 31MG 32ES 33RJ 35SP 41PR 42SC 43RS 50MS 51MT 52GO 53DF"
            .Split(' ').ToDictionary(state => state[..2], state => state[2..]);

    public static bool IsCode(string text) => text.Length == 7 && text.All(char.IsAsciiDigit) && States.ContainsKey(text[..2]);

    public static IReadOnlyList<Municipality> Read(InputFile file)
    {
        var table = Table.ReadCsv(file, Layout);
        Array.ForEach([Code, Name, Latitude, Longitude], column => table.Require(column));
        var lines = new Dictionary<string, int>();
        return table.Rows.Count > 0 ? [.. table.Rows.Select(ReadRow)] : throw new InputException($"{table.File} has a header but no municipalities. Add their rows.");

        Municipality ReadRow(TableRow row)
        {
            var (code, name, uf) = (table.Cell(row, Code), table.Cell(row, Name), table.Cell(row, Uf));
            var seat = Coordinates.Parse(table.Cell(row, Latitude), table.Cell(row, Longitude));
            var residents = table.Cell(row, Residents) is var text && Folding.Key(text) is "" or "x" ? (Parsed<double>?)null : ResidentsBounds.Parse(text, decimalMark: null);
            var fault = table.Overflow(row) is { } overflow ? $": {overflow}"
                : !IsCode(code) ? At(Code, $"{Fault.Quote(code)} is not a seven-digit IBGE code. Give one such as 3509502.")
                : !lines.TryAdd(code, row.Line) ? At(Code, string.Create(CultureInfo.InvariantCulture, $"{code} is also in row {lines[code]}. Keep one."))
                : name.Length == 0 ? At(Name, "it is blank. Give the municipality's name.")
                : uf.Length > 0 && uf != code[..2] && !uf.Equals(States[code[..2]], StringComparison.OrdinalIgnoreCase) ? At(Uf, $"{Fault.Quote(uf)} contradicts the code {code}, which is of {States[code[..2]]}. Correct one.")
                : seat.Fault is not null ? $": {seat.Fault}"
                : residents?.Fault is { } problem ? At(Residents, problem)
                : null;
            return fault is null ? new Municipality(code, name, States[code[..2]], seat.Value, residents?.Value) : throw new InputException($"{table.File}, row {row.Line}{fault}");
        }

        string At(Column column, string problem) => $", {table.Heading(column)}: {problem}";
    }
}
