namespace ViabilityStudio.Dossier.Pdf.Layout;

/// <summary>What the margins of every page and the file's properties say.</summary>
/// <param name="Kind">What kind of document it is.</param>
/// <param name="Imprint">What made it.</param>
/// <param name="Warning">A banner for every page, or null.</param>
internal sealed record ReportIdentity(string Kind, string Name, string Imprint, string? Author, string? Warning);
