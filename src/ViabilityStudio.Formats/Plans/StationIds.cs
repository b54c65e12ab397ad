using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Plans;

/// <summary>Gives every station of a plan an id of its own.</summary>
internal static class StationIds
{
    /// <summary>
    /// The first station with an id keeps it. One without gets its municipality and channel, such as <c>sao-paulo-14</c>,
    /// which outlast a new order of rows. An id that is taken gets <c>-2</c>, <c>-3</c> and so on.
    /// </summary>
    public static List<Station> MakeUnique(List<Station> stations)
    {
        var taken = new HashSet<string> { "", Station.ProposedId };
        var keepsOwn = stations.ConvertAll(station => taken.Add(station.Id));
        var lastSuffix = new Dictionary<string, int>();
        return [.. stations.Select((station, index) => keepsOwn[index] ? station : station with { Id = Free(Stem(station)) })];

        string Free(string stem)
        {
            var id = stem;
            while (!taken.Add(id))
            {
                id = $"{stem}-{lastSuffix[stem] = lastSuffix.GetValueOrDefault(stem, 1) + 1}";
            }

            return id;
        }
    }

    private static string Stem(Station station) =>
        station.Id.Length > 0 ? station.Id : $"{(Folding.Slug(station.Municipality) is { Length: > 0 } town ? town : "ch")}-{station.Channel}";
}
