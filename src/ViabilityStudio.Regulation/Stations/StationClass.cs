using System.Text.Json.Serialization;

namespace ViabilityStudio.Regulation.Stations;

/// <summary>From the smallest to the largest. E is Especial.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StationClass>))]
internal enum StationClass
{
    C,
    B,
    A,
    E,
}
