namespace ViabilityStudio.Formats.Tables;

/// <summary>A row from any source of tables.</summary>
/// <param name="Line">Where it starts, as an editor shows it, counted from 1.</param>
/// <param name="Cells">Without the spaces around them.</param>
internal sealed record TableRow(int Line, string[] Cells);
