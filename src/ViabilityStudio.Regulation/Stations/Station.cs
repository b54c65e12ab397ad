using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Regulation.Stations;

/// <summary>A station as a plan or a request gives it. What is not given is null; a study states what it assumes instead.</summary>
internal sealed record Station
{
    /// <summary>The id that the station of a request takes.</summary>
    public const string ProposedId = "proposed";

    /// <summary>Unique within a plan.</summary>
    public required string Id { get; init; }

    public required int Channel { get; init; }

    public required GeoPoint Location { get; init; }

    public required Technology Technology { get; init; }

    public required Character Character { get; init; }

    /// <summary>Empty when not given.</summary>
    public string Municipality { get; init; } = "";

    public string? Uf { get; init; }

    /// <summary>The licensee.</summary>
    public string? Entity { get; init; }

    /// <summary>Anatel's code in capitals, such as GTVD or RTV. When null, <see cref="Technology"/> is assumed from the channel.</summary>
    public string? Service { get; init; }

    /// <summary>Whether <see cref="Character"/> was assumed to be primary because it was not given.</summary>
    public bool CharacterAssumed { get; init; }

    /// <summary>A station has a class, an ERP or both.</summary>
    public StationClass? Class { get; init; }

    /// <summary>The greatest ERP, above 0. A station that has one is studied by it, not by its class.</summary>
    public double? ErpKw { get; init; }

    /// <summary>HCI: the antenna's centre above the ground, above 0.</summary>
    public double? AntennaHeightM { get; init; }

    /// <summary>A surveyed ground height above sea level, which takes the place of the terrain's.</summary>
    public double? GroundM { get; init; }
}
