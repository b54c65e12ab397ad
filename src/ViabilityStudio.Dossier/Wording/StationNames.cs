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
        var planned = result.Neighbours.Select(neighbour => (neighbour.Id, neighbour.Municipality, neighbour.Channel))
            .Concat(result.Alteration?.Before is { } before ? [(before.Id, before.Municipality, before.Channel)] : []);
        foreach (var (number, member) in result.Members.GroupBy(member => member.Category).SelectMany(alike => alike.Index()))
        {
            names[member.Id] = words.Text($"station.{member.Category}", ("number", number + 1), ("place", Place(member.Id, member.Municipality)));
        }

        foreach (var namesakes in planned.GroupBy(station => (Place: Place(station.Id, station.Municipality), station.Channel)))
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

    private static string Place(string id, string municipality) => UserText.Clip(string.IsNullOrWhiteSpace(municipality) ? id : municipality, LongestPart);
}
