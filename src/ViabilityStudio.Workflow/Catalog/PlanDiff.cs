using ViabilityStudio.Formats.Plans;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Text;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Workflow.Catalog;

/// <summary>Compares two plans. Stations are paired in rounds, from the surest sign of being one station to the weakest.</summary>
internal sealed class PlanDiff
{
    /// <summary>An id that turns up farther away and in another town is a row's number, given anew.</summary>
    private const double MostMoveKm = 50;

    /// <summary>Bounds the work where very many stations look alike.</summary>
    private const int MostCompared = 32;

    private readonly List<StationChange> changes = [];
    private List<Station> olds;
    private List<Station> news;

    public PlanDiff(Plan before, Plan after)
    {
        (olds, news) = ([.. before.Stations], [.. after.Stations]);
        Pair(station => (station.Id, station.Channel, station.Location), IsUnchanged);
        Pair(station => (station.Channel, Site(station), station.Entity), IsUnchanged);
        Pair(station => station.Id, (old, now) => !StationIds.IsMadeUp(old) && (IsSameTown(old, now) || DistanceKm(old, now) <= MostMoveKm));
        Pair(station => (station.Channel, Site(station)), (_, _) => true);
        Pair(station => (Site(station), station.Entity), LacksAnId);
        Pair(station => (station.Channel, Town(station)), (old, now) => LacksAnId(old, now) && (IsSameTown(old, now) || DistanceKm(old, now) <= MostMoveKm));

        var skippedBefore = before.Skipped.Select(row => (row.Municipality, row.Channel, row.Reason)).ToHashSet();
        var newlySkipped = after.Skipped
            .Where(row => row.Cause is not (SkipCause.NotTelevision or SkipCause.Repeat) && row.Municipality is not null && !skippedBefore.Contains((row.Municipality, row.Channel, row.Reason)))
            .ToLookup(row => (row.Municipality!, row.Uf));
        changes.AddRange(news.Select(station => new StationChange(null, station, [])));
        changes.AddRange(olds.Select(station => new StationChange(station, null, [])
        {
            NowSkipped = newlySkipped[(station.Municipality, station.Uf)].FirstOrDefault(row => (row.Channel ?? station.Channel) == station.Channel),
        }));
        Changes = [.. changes.OrderBy(change => change.Station.Channel).ThenBy(change => change.Station.Id, StringComparer.Ordinal)];
    }

    /// <summary>By channel, then by id.</summary>
    public IReadOnlyList<StationChange> Changes { get; }

    public int Unchanged { get; private set; }

    private static bool IsUnchanged(Station old, Station now) => StationFields.Compare(old, now).Count == 0;

    /// <summary>Two stations with different ids of their own are not paired on a weak sign.</summary>
    private static bool LacksAnId(Station old, Station now) => StationIds.IsMadeUp(old) || StationIds.IsMadeUp(now);

    private static bool IsSameTown(Station old, Station now) => old.Municipality.Length > 0 && Town(old) == Town(now);

    private static string Town(Station station) => $"{Folding.Key(station.Municipality)} {station.Uf} {station.Country}";

    /// <summary>To the nearest second of arc, on which most of Anatel's places lie exactly.</summary>
    private static (double, double) Site(Station station) => (Math.Round(station.Location.Latitude * 3600), Math.Round(station.Location.Longitude * 3600));

    private static double DistanceKm(Station old, Station now) => GreatCircle.DistanceKm(old.Location, now.Location);

    /// <summary>Among the stations left that share a key, the pairs that differ least go first.</summary>
    private void Pair<TKey>(Func<Station, TKey> keyOf, Func<Station, Station, bool> mayPair)
    {
        var paired = new HashSet<Station>(ReferenceEqualityComparer.Instance);
        var pairedNew = new HashSet<Station>(ReferenceEqualityComparer.Instance);
        var newsByKey = news.ToLookup(keyOf);
        foreach (var alike in olds.GroupBy(keyOf))
        {
            var candidates =
                from chunk in alike.Chunk(MostCompared).Zip(newsByKey[alike.Key].Chunk(MostCompared))
                from old in chunk.First
                from now in chunk.Second
                where mayPair(old, now)
                select new StationChange(old, now, StationFields.Compare(old, now));
            foreach (var change in candidates.OrderBy(change => change.Fields.Count).ThenBy(change => DistanceKm(change.Before!, change.After!)))
            {
                if (paired.Contains(change.Before!) || !pairedNew.Add(change.After!))
                {
                    continue;
                }

                paired.Add(change.Before!);
                if (change.Fields.Count == 0)
                {
                    Unchanged++;
                }
                else
                {
                    changes.Add(change);
                }
            }
        }

        (olds, news) = (olds.FindAll(station => !paired.Contains(station)), news.FindAll(station => !pairedNew.Contains(station)));
    }
}
