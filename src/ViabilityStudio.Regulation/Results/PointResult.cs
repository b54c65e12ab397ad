using System.Text.Json.Serialization;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Regulation.Results;

/// <summary>One test point: limit = wanted − ratio + any existing excess, and margin = limit − field. A negative margin fails.</summary>
internal sealed record PointResult
{
    /// <summary>Er1, Er2, … on the contour and U1, U2, … inside it, counted per neighbour and direction.</summary>
    public required string Label { get; init; }

    public required Direction Direction { get; init; }

    public required PointKind Kind { get; init; }

    public required double Latitude { get; init; }

    public required double Longitude { get; init; }

    /// <summary>The interfering field.</summary>
    public required double FieldDbuvm { get; init; }

    public required double LimitDbuvm { get; init; }

    public required double MarginDb { get; init; }

    public required double WantedDbuvm { get; init; }

    public required double ProtectionRatioDb { get; init; }

    /// <summary>In an alteration, by how much this test already failed before it. The alteration may keep that, and not add to it.</summary>
    public double? ExistingExcessDb { get; init; }

    /// <summary>The id of the complementary or reserve station that is tested; null for the main one.</summary>
    public string? Member { get; init; }

    /// <summary>The id of the census area that an urban point stands for.</summary>
    public string? CensusArea { get; init; }

    /// <summary>Grounds on which Anatel might waive this failure. They change no margin.</summary>
    public IReadOnlyList<Waiver> Waivers { get; init; } = [];

    public SecondOpinion? SecondOpinion { get; init; }

    /// <summary>From the interferer to the point.</summary>
    public required PathResult Path { get; init; }

    /// <summary>From the wanted station to an urban point.</summary>
    public PathResult? WantedPath { get; init; }

    [JsonIgnore]
    public GeoPoint Location => new(Latitude, Longitude);

    [JsonIgnore]
    public bool Fails => MarginDb < 0;

    /// <summary>Whether the second opinion falls on the other side of the limit.</summary>
    [JsonIgnore]
    public bool IsDisputed => SecondOpinion is { } other && (other.MarginDb < 0) != Fails;
}
