using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ViabilityStudio.Formats.Results;

/// <summary>Writes nine significant digits: a centimetre in a coordinate, and a negative margin never becomes zero.</summary>
internal sealed class ShortNumberConverter : JsonConverter<double>
{
    public static double Shorten(double value) => double.Parse(value.ToString("G9", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;

    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) => writer.WriteNumberValue(Shorten(value));
}
