using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using NetTopologySuite.Geometries;
using ViabilityStudio.Formats.Layers.Projections;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Threading;

namespace ViabilityStudio.Formats.Layers;

/// <summary>Reads the polygons of a GeoJSON file, on all cores.</summary>
internal static class GeoJsonFeatures
{
    public const int MostDepth = 32;

    public static (LayerFeature[] Features, Parsed<Crs> Crs) Read(InputFile file)
    {
        try
        {
            var (json, arrays) = GeoJsonPositions.Lift(AsUtf8(file));
            using var document = JsonDocument.Parse(json, new JsonDocumentOptions { MaxDepth = MostDepth, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            var root = document.RootElement;
            List<JsonElement> features = Member(root, "type").ToString() switch
            {
                "FeatureCollection" when Member(root, "features") is { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray()],
                "Feature" or "Polygon" or "MultiPolygon" or "GeometryCollection" or "LineString" or "MultiLineString" or "Point" or "MultiPoint" => [root],
                _ => throw new InputException($"{file.Name} is JSON but not GeoJSON: it has no FeatureCollection with \"features\". Export the layer as GeoJSON."),
            };
            return (InParallel.Map(features.Count, index => Feature(file, features[index], index + 1, arrays), CancellationToken.None), CrsOf(Member(root, "crs")));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InputException(
                $"{file.Name}, line {((error as JsonException)?.LineNumber ?? 0) + 1}: this is not GeoJSON, or it is cut short or nested more than {MostDepth} deep. "
                + "Give a GeoJSON file, a shapefile's .shp, or a .zip of either.",
                error);
        }
    }

    private static ReadOnlyMemory<byte> AsUtf8(InputFile file) =>
        file.Bytes is [(byte)'{', not 0, .., not 0x1A] && Utf8.IsValid(file.Bytes) ? file.Bytes : Encoding.UTF8.GetBytes(TextDecoder.Decode(file));

    private static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : default;

    /// <summary>The standard has only degrees, but GDAL and QGIS name other systems as its first edition did.</summary>
    private static Parsed<Crs> CrsOf(JsonElement crs)
    {
        var properties = Member(crs, "properties");
        var name = $"{Member(properties, "name")}{Member(properties, "code")}";
        return crs.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null || name.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase) ? Crs.Degrees
            : int.TryParse(name.AsSpan(name.LastIndexOfAny([':', '/']) + 1), CultureInfo.InvariantCulture, out var code) && Crs.OfEpsg(code) is { } known ? known
            : new Fault($"its coordinate system, {Fault.Quote(name)}, is not {Crs.Supported}.");
    }

    private static LayerFeature Feature(InputFile file, JsonElement feature, int number, List<ReadOnlyMemory<byte>> arrays)
    {
        try
        {
            var fields = new Dictionary<string, object?>();
            if (Member(feature, "properties") is { ValueKind: JsonValueKind.Object } properties)
            {
                foreach (var property in properties.EnumerateObject())
                {
                    fields[property.Name] = property.Value.ValueKind switch
                    {
                        JsonValueKind.Null => null,
                        JsonValueKind.Number => property.Value.GetDouble(),
                        _ => property.Value.ToString(),
                    };
                }
            }

            var polygons = new List<Polygon>();
            Collect(feature, arrays, polygons);
            return new LayerFeature(number, [.. polygons], fields);
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or ArgumentOutOfRangeException or KeyNotFoundException)
        {
            throw new InputException(
                $"{file.Name}, feature {number}: it is not a GeoJSON feature with a known geometry and positions as [longitude, latitude]. Export the layer again.", error);
        }
    }

    private static void Collect(JsonElement shape, List<ReadOnlyMemory<byte>> arrays, List<Polygon> polygons)
    {
        switch (shape.ValueKind == JsonValueKind.Null ? "None" : shape.GetProperty("type").GetString())
        {
            case "Feature":
                Collect(shape.GetProperty("geometry"), arrays, polygons);
                break;
            case ("Polygon" or "MultiPolygon") and var type:
                new GeoJsonPositions(arrays[shape.GetProperty(GeoJsonPositions.Member).GetInt32()].Span).AddTo(polygons, several: type == "MultiPolygon");
                break;
            case "GeometryCollection":
                foreach (var part in shape.GetProperty("geometries").EnumerateArray())
                {
                    Collect(part, arrays, polygons);
                }

                break;
            case "None" or "Point" or "MultiPoint" or "LineString" or "MultiLineString":
                break;
            default:
                throw new FormatException("Not a type of geometry.");
        }
    }
}
