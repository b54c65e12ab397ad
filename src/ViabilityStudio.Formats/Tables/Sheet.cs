namespace ViabilityStudio.Formats.Tables;

/// <summary>The rows of one sheet of a workbook that are not blank.</summary>
/// <param name="Place">The file's name, and the sheet's too when other sheets hold something.</param>
internal sealed record Sheet(string Place, IReadOnlyList<TableRow> Rows)
{
    /// <summary>Null when the sheet has no header. Only a comma can be proven its decimal mark: the points are those of its true numbers, and say nothing of its texts.</summary>
    public Table? AsTable(TableLayout layout) => Table.FindHeader(Rows, layout) is null ? null : new Table(Place, Rows, layout, pointProves: false);
}
