using System.Text.RegularExpressions;
using ViabilityStudio.Formats.Text;

namespace ViabilityStudio.Formats.Layers.Projections;

/// <summary>The <c>.prj</c> beside a shapefile or an ASCII grid, in the well-known text of Esri or of GDAL.</summary>
internal static partial class PrjFile
{
    public const long MostBytes = 64 << 10;

    /// <summary>The file with the same name and another extension, in either letter case.</summary>
    public static string? Beside(string path, string extension = ".prj") =>
        Array.Find([Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())], File.Exists);

    public static Parsed<Crs> Read(InputFile file)
    {
        var clauses = Clause().Matches(TextDecoder.Decode(file))
            .Select(match => (Word: match.Groups[1].Value.ToUpperInvariant(), Name: match.Groups[2].Value, Number: Numbers.TryParse(match.Groups[3].Value, out var number) ? number : double.NaN))
            .ToList();
        if (!clauses.Exists(clause => clause.Word == "GEOGCS"))
        {
            return new Fault($"{file.Name} does not give a coordinate system as well-known text (GEOGCS or PROJCS).");
        }

        var units = clauses.FindAll(clause => clause.Word == "UNIT").ConvertAll(unit => unit.Number);
        var zone = clauses.Exists(clause => clause.Word == "PROJCS") ? Zone() : 0;
        var inDegreesAndMetres = units is [> 0.017453 and < 0.017454, ..] && (zone == 0 || units.Count > 1) && units.Skip(1).All(unit => unit == 1);
        return DatumOf(Key("DATUM")) is { } datum && zone is { } utm && inDegreesAndMetres && clauses.Find(clause => clause.Word == "PRIMEM").Number == 0
            ? new Crs(datum, utm)
            : new Fault($"{file.Name} gives the coordinate system {Fault.Quote(clauses[0].Name)}, which is not {Crs.Supported}, in metres.");

        string Key(string word) => Folding.Key(clauses.Find(clause => clause.Word == word).Name ?? "");

        double Parameter(string key) => clauses.Find(clause => clause.Word == "PARAMETER" && Folding.Key(clause.Name) == key).Number;

        int? Zone() => (Parameter("centralmeridian") + 183) / 6 is >= 1 and <= 60 and var number && double.IsInteger(number)
            && (Key("PROJECTION"), Parameter("scalefactor"), Parameter("falseeasting"), Parameter("latitudeoforigin")) is ("transversemercator", 0.9996, 500_000, 0)
                ? Parameter("falsenorthing") switch { 0 => (int)number, 10_000_000 => -(int)number, _ => null }
                : null;
    }

    private static Datum? DatumOf(string key)
    {
        return Has("sirgas", "sistemadereferenciageocentrico", "wgs84", "wgs1984", "worldgeodeticsystem1984") ? Datum.Sirgas2000
            : Has("sad69", "southamerican1969", "southamericandatum1969") ? Datum.Sad69
            : null;

        bool Has(params string[] names) => Array.Exists(names, name => key.Contains(name, StringComparison.Ordinal));
    }

    [GeneratedRegex("""\b([A-Za-z_]{1,20})\s*\[\s*"([^"]{0,200})"(?:\s*,\s*([-+.\deE]{1,40}))?""")]
    private static partial Regex Clause();
}
