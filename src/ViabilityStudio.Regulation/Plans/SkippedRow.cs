using System.Text.Json.Serialization;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Regulation.Plans;

/// <summary>A row of a plan that gave no station, with what could be read of it.</summary>
/// <param name="File">The file's name, without its folder.</param>
/// <param name="Row">The line or row as an editor shows it, counted from 1.</param>
/// <param name="Reason">In English: the field, its value, the fault and the remedy.</param>
internal sealed record SkippedRow(string File, int Row, SkipCause Cause, string Reason)
{
    public int? Channel { get; init; }

    /// <summary>Only when it can be trusted.</summary>
    public GeoPoint? Location { get; init; }

    /// <summary>Without a place that can be trusted, the circles in one of which the station must lie. None means anywhere.</summary>
    [JsonIgnore]
    public IReadOnlyList<(GeoPoint Centre, double RadiusKm)> Vicinities { get; init; } = [];

    public string? Municipality { get; init; }

    public string? Uf { get; init; }
}
