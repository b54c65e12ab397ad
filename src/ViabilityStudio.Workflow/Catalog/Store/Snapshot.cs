namespace ViabilityStudio.Workflow.Catalog.Store;

/// <summary>A plan as it stood on one day. It never changes once stored.</summary>
internal sealed class Snapshot
{
    /// <summary>The date and the start of <see cref="ContentSha256"/>, such as <c>2025-11-26-3fa9c1d2</c>.</summary>
    public required string Id { get; init; }

    public string? Name { get; init; }

    public required DateOnly Date { get; init; }

    public required DateTime ImportedUtc { get; init; }

    /// <summary>The same for the same files in any order.</summary>
    public required string ContentSha256 { get; init; }

    /// <summary>As the release that imported it counted them.</summary>
    public required int Stations { get; init; }

    public required int RowsSkipped { get; init; }
}
