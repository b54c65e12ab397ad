using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Regulation.Results;

/// <summary>The working of one field: free space = 106.8 + ERP (dBk) − 20·log distance (km), and field = free space − added loss.</summary>
internal sealed record PathResult
{
    public required string Model { get; init; }

    public required double FrequencyMhz { get; init; }

    public required double DistanceKm { get; init; }

    public required double AzimuthDeg { get; init; }

    /// <summary>Of the transmitter, on this radial.</summary>
    public required double HnmtM { get; init; }

    /// <summary>Towards the point.</summary>
    public required double ErpKw { get; init; }

    /// <summary>Above the first height of the profile.</summary>
    public required double TransmitterHeightM { get; init; }

    /// <summary>Above the last height of the profile.</summary>
    public required double ReceiverHeightM { get; init; }

    public required double KFactor { get; init; }

    public required double FreeSpaceDbuvm { get; init; }

    public required double FieldDbuvm { get; init; }

    public required PathLoss Loss { get; init; }

    /// <summary>The field by the model of the second opinion.</summary>
    public double? SecondFieldDbuvm { get; init; }

    /// <summary>A study with very many points keeps it only for the worst.</summary>
    public Profile? Profile { get; init; }
}
