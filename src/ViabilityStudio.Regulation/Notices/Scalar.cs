using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ViabilityStudio.Regulation.Notices;

/// <summary>A number or a text, which is just that in JSON.</summary>
[JsonConverter(typeof(Converter))]
internal readonly record struct Scalar(double? Number, string? Text)
{
    public static implicit operator Scalar(double number) => new(number, null);

    public static implicit operator Scalar(string text) => new(null, text);

    public override string ToString() => Text ?? Number?.ToString(CultureInfo.InvariantCulture) ?? "";

    internal sealed class Converter : JsonConverter<Scalar>
    {
        public override Scalar Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.Number ? reader.GetDouble() : new Scalar(null, reader.GetString());

        public override void Write(Utf8JsonWriter writer, Scalar value, JsonSerializerOptions options)
        {
            if (value.Number is { } number)
            {
                ((JsonConverter<double>)options.GetConverter(typeof(double))).Write(writer, number, options);
            }
            else
            {
                writer.WriteStringValue(value.Text);
            }
        }
    }
}
