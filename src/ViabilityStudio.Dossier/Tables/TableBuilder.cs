using ViabilityStudio.Dossier.Wording;

namespace ViabilityStudio.Dossier.Tables;

/// <summary>Defines a table column by column. A column's heading is the wording of <c>column.key</c>.</summary>
internal sealed class TableBuilder<T>(string tableKey, Phrasebook words)
{
    private readonly List<(Column Column, Func<T, Cell> Read)> columns = [];
    private (string Key, string Heading)? group;

    /// <summary>A column of both the PDF and the workbook.</summary>
    public TableBuilder<T> Show(string key, string? unit, Func<T, Cell> read) => Add(Named(key, unit), read);

    /// <summary>A column of the workbook alone.</summary>
    public TableBuilder<T> Detail(string key, string? unit, Func<T, Cell> read) => Add(Named(key, unit) with { WorkbookOnly = true }, read);

    public TableBuilder<T> Add(Column column, Func<T, Cell> read)
    {
        columns.Add((column with { Key = group?.Key + column.Key, Group = group?.Heading }, read));
        return this;
    }

    /// <summary>Puts columns under one heading. Their keys start with the group's.</summary>
    public TableBuilder<T> Group(string key, string heading, Action<TableBuilder<T>> define)
    {
        group = (key + ":", heading);
        define(this);
        group = null;
        return this;
    }

    public Table Build(IEnumerable<T> rows) =>
        new(tableKey, [.. columns.Select(column => column.Column)], [.. rows.Select(row => columns.Select(column => column.Read(row)).ToArray())]);

    private Column Named(string key, string? unit) => new(key, words.Text("column." + key), unit);
}
