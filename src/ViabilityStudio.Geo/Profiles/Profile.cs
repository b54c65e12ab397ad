using System.Text.Json.Serialization;

namespace ViabilityStudio.Geo.Profiles;

/// <summary>Bare ground above sea level at equal steps along a path, both ends included, without the Earth's curve.</summary>
internal sealed record Profile(double LengthKm, double[] HeightsM)
{
    [JsonIgnore]
    public int Steps => HeightsM.Length - 1;

    [JsonIgnore]
    public double StepKm => LengthKm / Steps;

    public double[] DistancesKm() => [.. Enumerable.Range(0, HeightsM.Length).Select(index => LengthKm * index / Steps)];

    public Profile Reversed() => this with { HeightsM = [.. Enumerable.Reverse(HeightsM)] };
}
