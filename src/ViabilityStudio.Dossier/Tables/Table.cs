namespace ViabilityStudio.Dossier.Tables;

/// <summary>A table of the dossier, defined once for the PDF and the workbook.</summary>
/// <param name="Key">Names it in formulas, and in the templates as <c>table.key</c> and <c>sheet.key</c>.</param>
internal sealed record Table(string Key, IReadOnlyList<Column> Columns, IReadOnlyList<Cell[]> Rows)
{
    public Table Keeping(Func<Column, bool> wanted)
    {
        var kept = Enumerable.Range(0, Columns.Count).Where(index => wanted(Columns[index])).ToArray();
        return this with
        {
            Columns = Array.ConvertAll(kept, index => Columns[index]),
            Rows = [.. Rows.Select(row => Array.ConvertAll(kept, index => row[index]))],
        };
    }

    /// <summary>Without those of the named columns that have nothing in any row.</summary>
    public Table WithoutEmpty(params string[] keys)
    {
        var empty = Columns.Where((column, index) => keys.Contains(column.Key.Split(':')[^1]) && Rows.All(row => row[index] is { Text: null, Number: null })).ToHashSet();
        return Keeping(column => !empty.Contains(column));
    }

    public Table First(int rows) => this with { Rows = [.. Rows.Take(rows)] };

    /// <summary>A long, narrow table as blocks side by side, read down and then across.</summary>
    public Table Folded(int blocks)
    {
        var height = (Rows.Count + blocks - 1) / blocks;
        var filler = new Cell[Columns.Count];
        return this with
        {
            Columns = [.. Enumerable.Repeat(Columns, blocks).SelectMany(columns => columns)],
            Rows = [.. Enumerable.Range(0, height).Select(row =>
                Enumerable.Range(0, blocks).SelectMany(block => Rows.ElementAtOrDefault((block * height) + row) ?? filler).ToArray())],
        };
    }
}
