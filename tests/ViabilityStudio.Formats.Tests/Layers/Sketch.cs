using ViabilityStudio.Formats.Layers;

namespace ViabilityStudio.Formats.Tests.Layers;

/// <summary>Small layers near Campinas.</summary>
internal static class Sketch
{
    /// <summary>A tenth of a degree on a side.</summary>
    public const string Square = """{"type":"Polygon","coordinates":[[[-47.1,-22.9],[-47.0,-22.9],[-47.0,-22.8],[-47.1,-22.8],[-47.1,-22.9]]]}""";

    public const string Line = """{"type":"LineString","coordinates":[[-47.5,-22.5],[-47.4,-22.5],[-47.4,-22.4],[-47.5,-22.5]]}""";

    public static string Feature(string fields, string shape = Square) => $$"""{"type":"Feature","properties":{{{fields}}},"geometry":{{shape}}}""";

    public static string Collection(params string[] features) => $$"""{"type":"FeatureCollection","features":[{{string.Join(',', features)}}]}""";

    public static PolygonLayer Read(string json) => PolygonLayer.Read(new LayerSource([Inputs.File("layer.geojson", json)]));
}
