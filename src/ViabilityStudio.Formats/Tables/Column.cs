namespace ViabilityStudio.Formats.Tables;

/// <summary>A meaning that a table's column may have.</summary>
/// <param name="headings">Folded and parted by spaces. Where a table has several of them, the earliest here is taken.</param>
internal sealed class Column(string name, string headings)
{
    private readonly string[] keys = headings.Split(' ');

    /// <summary>The heading that messages suggest.</summary>
    public string Name => name;

    /// <summary>0 for the best heading, or −1 when it means something else.</summary>
    public int RankOf(string key) => Array.IndexOf(keys, key);

    public bool IsAmong(HashSet<string> headingKeys) => Array.Exists(keys, headingKeys.Contains);
}
