using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Results;

/// <summary>How the product's records look in JSON: camelCase names, and kebab-case words for enumerations.</summary>
internal static class JsonStyle
{
    /// <summary>Letters of any language stay readable; the characters of markup are escaped.</summary>
    public static JavaScriptEncoder Encoder { get; } = JavaScriptEncoder.Create(UnicodeRanges.All);

    /// <summary>Indented, with numbers cut to the digits that mean something.</summary>
    public static JsonTypeInfo<T> ForPeople<T>(IJsonTypeInfoResolver types)
    {
        var options = Options(types);
        options.WriteIndented = true;
        options.NewLine = "\n";
        options.Converters.Add(new ShortNumberConverter());
        options.Converters.Add(new ProfileHeightsConverter());
        return (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
    }

    /// <summary>Compact, and every number reads back as it was.</summary>
    public static JsonTypeInfo<T> Exact<T>(IJsonTypeInfoResolver types) => (JsonTypeInfo<T>)Options(types).GetTypeInfo(typeof(T));

    /// <summary>An enumeration's value as JSON spells it.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => value is StationClass ? value.ToString() : JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static JsonSerializerOptions Options(IJsonTypeInfoResolver types) => new()
    {
        TypeInfoResolver = types,
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = Encoder,
        RespectNullableAnnotations = true,
        Converters = { new JsonStringEnumConverter<StationClass>(), new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
    };
}
