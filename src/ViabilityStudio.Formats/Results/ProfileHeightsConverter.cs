using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ViabilityStudio.Formats.Results;

/// <summary>Writes the hundreds of heights of a profile on one line, to the centimetre.</summary>
internal sealed class ProfileHeightsConverter : JsonConverter<double[]>
{
    public override double[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var heightsM = new List<double>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            heightsM.Add(reader.GetDouble());
        }

        return [.. heightsM];
    }

    public override void Write(Utf8JsonWriter writer, double[] value, JsonSerializerOptions options) =>
        writer.WriteRawValue($"[{string.Join(',', value.Select(heightM => Math.Round(heightM, 2).ToString(CultureInfo.InvariantCulture)))}]");
}
