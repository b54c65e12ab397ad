using System.Text.Json.Serialization;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Antennas;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Results;

/// <summary>A station as the study took it.</summary>
internal sealed record StationResult
{
    public required string Id { get; init; }

    public required string Municipality { get; init; }

    public string? Uf { get; init; }

    public string? Entity { get; init; }

    public string? Service { get; init; }

    public required Technology Technology { get; init; }

    public required Character Character { get; init; }

    public required int Channel { get; init; }

    public required double FrequencyMhz { get; init; }

    public required double Latitude { get; init; }

    public required double Longitude { get; init; }

    /// <summary>Null where there is no terrain, or none was needed.</summary>
    public double? GroundM { get; init; }

    public required double AntennaHeightM { get; init; }

    public required bool AntennaHeightAssumed { get; init; }

    /// <summary>Null for a neighbour whose class is neither given nor found.</summary>
    public StationClass? Class { get; init; }

    /// <summary>The station's own greatest ERP; null when it is known only by class.</summary>
    public double? ErpKw { get; init; }

    /// <summary>Null for a station known only by class.</summary>
    public Antenna? Antenna { get; init; }

    public IReadOnlyList<ErpLimit> Limits { get; init; } = [];

    public StationCategory Category { get; init; }

    public double DelayUs { get; init; }

    /// <summary>Null for Brazil.</summary>
    public string? Country { get; init; }

    public string? Status { get; init; }

    public bool IsPending { get; init; }

    /// <summary>Evenly spaced from true north. Empty for a neighbour whose terrain is missing or was not needed.</summary>
    public required IReadOnlyList<RadialResult> Radials { get; init; }

    /// <summary>The protected contour first. Empty for a neighbour whose contours could not be drawn.</summary>
    public required IReadOnlyList<Contour> Contours { get; init; }

    [JsonIgnore]
    public GeoPoint Location => new(Latitude, Longitude);
}
