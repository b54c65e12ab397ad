using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Text;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>The channels that the plan gives to one municipality near the proposed sites.</summary>
/// <param name="DistanceKm">From its nearest station to the nearest site that lists it.</param>
internal sealed record Occupancy(string Municipality, string? Uf, double DistanceKm, IReadOnlyList<Occupancy.Occupant> Stations)
{
    public const int RadiusKm = 100;
    public const int MostPerSite = 30;

    /// <summary>The nearest first. A station without a municipality stands alone, under its id.</summary>
    public static IReadOnlyList<Occupancy> Around(IEnumerable<GeoPoint> sites, Plan plan)
    {
        var towns = plan.Stations.Where(station => station.Channel is >= Channels.FirstDigital and <= Channels.LastDigital).ToLookup(TownOf);
        var stations = new PlaceIndex<(GeoPoint Place, int Town)>(towns.SelectMany((town, index) => town.Select(station => (station.Location, index))), entry => entry.Place);
        var members = towns.ToList();
        return
        [
            .. sites.SelectMany(site => stations.Within(site, RadiusKm).DistinctBy(near => near.Item.Town).Take(MostPerSite))
                .OrderBy(near => near.DistanceKm)
                .DistinctBy(near => near.Item.Town)
                .Select(near => Of([.. members[near.Item.Town]], near.DistanceKm)),
        ];
    }

    /// <summary>The classes on a channel: small letters for secondary stations, * after analog ones, and # where the plan gives only an ERP.</summary>
    public string Mark(int channel) => string.Join(' ', Stations.Where(station => station.Channel == channel).Select(station =>
        (station.Class is not { } name ? "#" : station.Character == Character.Primary ? name.ToString() : name.ToString().ToLowerInvariant())
        + (station.Technology == Technology.Analog ? "*" : "")).Distinct());

    private static Occupancy Of(List<Station> town, double distanceKm) => new(
        NameOf(town[0]), town[0].Uf, distanceKm, [.. town.OrderBy(station => station.Channel).Select(station => new Occupant(station.Channel, station.Class, station.Technology, station.Character))]);

    private static string NameOf(Station station) => station.Municipality.Length > 0 ? station.Municipality : station.Id;

    private static (string, string?, string?) TownOf(Station station) => (Folding.Key(NameOf(station)), station.Uf, station.Country);

    internal sealed record Occupant(int Channel, StationClass? Class, Technology Technology, Character Character);
}
