namespace ViabilityStudio.Dossier.Tables;

/// <param name="Key">Names it in formulas.</param>
internal sealed record Column(string Key, string Heading, string? Unit)
{
    /// <summary>A heading that it shares with the columns beside it.</summary>
    public string? Group { get; init; }

    /// <summary>Whether a page has no room for it.</summary>
    public bool WorkbookOnly { get; init; }
}
