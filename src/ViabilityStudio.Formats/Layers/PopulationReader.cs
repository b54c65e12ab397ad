using System.Globalization;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Formats.Layers;

/// <summary>Gives the features of a layer their meaning as census areas.</summary>
internal sealed class PopulationReader
{
    private const int MostResidents = 300_000_000;
    private const int MostFieldsShown = 40;

    private static readonly string[] TractKeys = ["cdsetor", "cdgeocodi", "codsetor", "codetract"];
    private static readonly string[] CodedUrbanKeys = ["cdsit", "situacaosetor"];

    private readonly PolygonLayer layer;
    private readonly List<string> names;
    private readonly string count;
    private readonly string? municipality;
    private readonly string? name;
    private readonly string? urban;
    private readonly string? id;
    private readonly bool idIsTract;

    private PopulationReader(PolygonLayer layer, PopulationFields fields)
    {
        this.layer = layer;
        names = [.. layer.Features.SelectMany(feature => feature.Fields.Keys).Distinct()];
        count = Find(fields.Count, "v0001", "moradores", "populacao", "populacao2022", "pop", "pessoas", "habitantes", "population", "residents")
            ?? throw new InputException($"{layer.File} has no field known as a count of residents. {FieldList()} Name it with {PopulationFields.Flag} count=FIELD.");
        municipality = Find(fields.Municipality, "cdmun", "codigoibge", "cdgeocodm", "codmun", "codemuni", "codarea");
        name = Find(fields.Name, "nmmun", "nmmunicip", "namemuni", "municipio", "municipality");
        urban = Find(fields.Urban, ["situacao", .. CodedUrbanKeys, "urbano", "urbana", "urban"]);
        id = Find(fields.Id, [.. TractKeys, "id"]);
        idIsTract = TractKeys.Contains(Folding.Key(id ?? ""));
    }

    public static (List<CensusArea> Areas, List<UncountedArea> Uncounted) Read(PolygonLayer layer, PopulationFields fields) => new PopulationReader(layer, fields).Read();

    private static string? Text(LayerFeature feature, string? field) => (field is null ? null : feature.Fields.GetValueOrDefault(field)) switch
    {
        double number => number.ToString("0.###############", CultureInfo.InvariantCulture),
        string text when !string.IsNullOrWhiteSpace(text) => text.Trim(),
        _ => null,
    };

    private (List<CensusArea> Areas, List<UncountedArea> Uncounted) Read()
    {
        var (areas, uncounted) = (new List<CensusArea>(), new List<UncountedArea>());

        // A tract in several pieces may be a feature for each, all with the whole tract's count.
        foreach (var pieces in layer.Features.GroupBy(feature => (idIsTract ? Text(feature, id) : null) ?? $"#{feature.Number}"))
        {
            var first = pieces.First();
            var residents = Residents(first);
            if (pieces.Skip(1).FirstOrDefault(piece => Residents(piece) != residents) is { } other)
            {
                throw Error(other, count, $"feature {first.Number} is the same tract with another count. Keep one count for each tract, or, if these are shares of it, give {PopulationFields.Flag} id= to read them apart.");
            }

            Polygon[] polygons = [.. pieces.SelectMany(piece => piece.Polygons)];
            if (polygons.Length == 0 && residents > 0)
            {
                throw Error(first, count, "it has residents but no polygon. Give it its area, or remove it.");
            }

            if (polygons.Length == 0)
            {
                continue;
            }

            var region = new Region(polygons is [var only] ? only : pieces.Count() == 1 ? new MultiPolygon(polygons) : GeometryFixer.Fix(new MultiPolygon(polygons)));
            var key = Text(first, id) ?? pieces.Key;
            if (residents is { } known)
            {
                areas.Add(new CensusArea(key, Code(first), Text(first, name), IsUrban(first), known, region));
            }
            else
            {
                uncounted.Add(new UncountedArea(key, Code(first), IsUrban(first), region));
            }
        }

        return areas.Count > 0
            ? (areas, uncounted)
            : throw new InputException($"{layer.File}: no area has a count in {Fault.Quote(count)}. Name the right field with {PopulationFields.Flag} count=FIELD.");
    }

    /// <summary>IBGE withholds a count with X; other tools leave a blank, dots, a dash or a negative number.</summary>
    private double? Residents(LayerFeature feature)
    {
        Parsed<double> number = feature.Fields.GetValueOrDefault(count) switch
        {
            double value => value,
            string text when Folding.Key(text) is not ("" or "x" or "na" or "nd" or "nan" or "null") => Numbers.Parse(text),
            _ => -1,
        };
        return number switch
        {
            { Fault: { } fault } => throw Error(feature, count, fault),
            { Value: > MostResidents } => throw Error(feature, count, "the count is more than Brazil has. Check that this is the field of residents."),
            { Value: >= 0 } => number.Value,
            _ => null,
        };
    }

    /// <summary>A tract's code starts with its municipality's.</summary>
    private string? Code(LayerFeature feature) => Text(feature, municipality) switch
    {
        null or "." => idIsTract && Text(feature, id) is { Length: >= 15 } tract && MunicipalityReader.IsCode(tract[..7]) ? tract[..7] : null,
        var code when MunicipalityReader.IsCode(code) => code,
        var other => throw Error(feature, municipality!, $"{Fault.Quote(other)} is not a municipality's seven-digit IBGE code. Name that field with {PopulationFields.Flag} municipality=FIELD, or leave FIELD empty."),
    };

    private bool? IsUrban(LayerFeature feature) => Folding.Key(Text(feature, urban) ?? "") switch
    {
        "" or "na" or "massadeagua" or "massasdeagua" => null,
        [>= '1' and <= '9' and var code] when CodedUrbanKeys.Contains(Folding.Key(urban!)) => code == '9' ? null : code <= '3',
        var word when word.Contains("rural", StringComparison.Ordinal) => false,
        "urbana" or "urbano" or "urban" or "u" or "true" or "sim" or "s" or "yes" or "1" => true,
        var word when word.StartsWith("areaurbana", StringComparison.Ordinal) || word == "nucleourbano" => true,
        "r" or "false" or "nao" or "n" or "no" or "0" => false,
        _ => throw Error(feature, urban!, $"{Fault.Quote(Text(feature, urban)!)} says neither urban nor rural. Use Urbana and Rural, or 1 and 0, or name another field with {PopulationFields.Flag} urban=FIELD."),
    };

    private string? Find(string? given, params string[] usualKeys) => given switch
    {
        null => usualKeys.Select(WithKey).FirstOrDefault(found => found is not null),
        "" => null,
        _ => names.Find(field => field == given) ?? WithKey(Folding.Key(given))
            ?? throw new InputException($"{layer.File} has no field {Fault.Quote(given)}. {FieldList()} Correct {PopulationFields.Flag}."),
    };

    /// <summary>A shapefile cuts names at ten characters, so <c>codigo_ibg</c> is <c>codigo_ibge</c>.</summary>
    private string? WithKey(string key) => names.Find(field => Folding.Key(field) == key)
        ?? names.Find(field => field.Length == 10 && Folding.Key(field) is { Length: >= 8 } start && key.StartsWith(start, StringComparison.Ordinal));

    private string FieldList() => names.Count == 0
        ? "It has no fields at all; a shapefile needs its .dbf beside it."
        : $"Its fields are {string.Join(", ", names.Take(MostFieldsShown).Select(Fault.Quote))}{(names.Count > MostFieldsShown ? " and more" : "")}.";

    private InputException Error(LayerFeature feature, string field, string problem) => new($"{layer.File}, feature {feature.Number}, {field}: {problem}");
}
