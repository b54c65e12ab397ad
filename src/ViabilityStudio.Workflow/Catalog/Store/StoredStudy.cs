namespace ViabilityStudio.Workflow.Catalog.Store;

/// <summary>What is needed of a finished study to tell whether a change of the plan touches it.</summary>
internal sealed class StoredStudy
{
    /// <summary>The full path of its outputs.</summary>
    public required string Folder { get; init; }

    public required string Name { get; init; }

    /// <summary>As <c>study.json</c> spells it.</summary>
    public required string Verdict { get; init; }

    public required string Rules { get; init; }

    public required int Channel { get; init; }

    public required double Latitude { get; init; }

    public required double Longitude { get; init; }

    public required double ReachKm { get; init; }

    /// <summary>The channel and place of each neighbour, one a line. Ids would not do: those that the reader makes up differ between plans.</summary>
    public required string Neighbours { get; init; }

    public required DateTime RecordedUtc { get; init; }
}
