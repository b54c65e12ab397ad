namespace ViabilityStudio.Workflow.Catalog.Store;

/// <summary>A file of a snapshot, byte for byte, so that every release reads it with its own readers.</summary>
internal sealed class SnapshotFile
{
    public required string SnapshotId { get; init; }

    public required int Position { get; init; }

    /// <summary>Without its folder.</summary>
    public required string Name { get; init; }

    public required string Sha256 { get; init; }

    public required byte[] Bytes { get; init; }
}
