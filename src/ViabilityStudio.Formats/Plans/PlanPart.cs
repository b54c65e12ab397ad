using ViabilityStudio.Formats.Tables;

namespace ViabilityStudio.Formats.Plans;

/// <summary>A file, a member of an archive or a sheet of a workbook.</summary>
/// <param name="Name">As messages call it.</param>
internal sealed record PlanPart(string Name)
{
    /// <summary>Null when it has no rows, or is passed over.</summary>
    public Table? Table { get; init; }

    /// <summary>Why it was not read, although it may hold stations.</summary>
    public string? PassedOver { get; init; }

    public PlanMember Member { get; init; }

    public DateOnly? GeneratedOn { get; init; }
}
