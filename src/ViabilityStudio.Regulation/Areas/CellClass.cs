namespace ViabilityStudio.Regulation.Areas;

/// <summary>What a receiver in one cell of a protected area gets. The numbers are stored in <c>study.json</c>.</summary>
internal enum CellClass : byte
{
    Covered = 0,

    /// <summary>The wanted field reaches the threshold, and some interferer breaks the protection ratio.</summary>
    InterferenceLimited = 1,

    /// <summary>Another station of the same set arrives too strong and outside the guard interval.</summary>
    EchoLimited = 2,
    BelowThreshold = 3,

    /// <summary>Terrain is missing on a path that would decide.</summary>
    NoData = 4,
}
