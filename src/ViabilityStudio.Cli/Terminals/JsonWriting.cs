using System.Text.Json;
using ViabilityStudio.Formats.Results;

namespace ViabilityStudio.Cli.Terminals;

/// <summary>Short forms for the JSON that commands print.</summary>
internal static class JsonWriting
{
    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, ShortNumberConverter.Shorten(number));
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>A list with one object for each item.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
