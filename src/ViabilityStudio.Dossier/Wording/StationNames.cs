using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Wording;

/// <summary>Names the stations of a result as "Jundiaí (14)", adding the id where two would read the same.</summary>
internal sealed class StationNames
{
    private const int LongestList = 8;
    private const int LongestPart = 48;

    private readonly Dictionary<string, string> names = new(StringComparer.Ordinal);
    private readonly Phrasebook words;

    public StationNames(StudyResult result, Phrasebook words)
    {
        this.words = words;
        names[result.Station.Id] = words.Text("station.proposed");
        foreach (var namesakes in result.Neighbours.GroupBy(neighbour => (Place: Place(neighbour), neighbour.Channel)))
        {
            var name = FormattableString.Invariant($"{namesakes.Key.Place} ({namesakes.Key.Channel})");
            foreach (var neighbour in namesakes)
            {
                names[neighbour.Id] = namesakes.Count() == 1 ? name : $"{name} [{UserText.Clip(neighbour.Id, LongestPart)}]";
            }
        }
    }

    public string this[string id] => names.GetValueOrDefault(id) ?? UserText.Clip(id, LongestPart);

    /// <summary>"A, B and C", or the first few and how many more.</summary>
    public string List(IReadOnlyList<string> ids)
    {
        if (ids.Count < 2)
        {
            return ids.Count == 0 ? "" : this[ids[0]];
        }

        var shown = ids.Count <= LongestList ? ids.Count - 1 : LongestList - 2;
        var first = string.Join(", ", ids.Take(shown).Select(id => this[id]));
        return ids.Count <= LongestList
            ? words.Text("list.and", ("first", first), ("last", this[ids[^1]]))
            : words.Text("list.more", ("first", first), ("count", ids.Count - shown));
    }

    private static string Place(NeighbourResult neighbour) =>
        UserText.Clip(string.IsNullOrWhiteSpace(neighbour.Municipality) ? neighbour.Id : neighbour.Municipality, LongestPart);
}
