using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Sites;

/// <summary>What a site takes where it says nothing itself.</summary>
/// <param name="Class">With neither this nor an ERP, the class is C.</param>
internal sealed record SiteDefaults(StationClass? Class, double? ErpKw, double AntennaHeightM, Character Character)
{
    public Station At(GeoPoint place) => new()
    {
        Id = Station.ProposedId,
        Channel = Channels.FirstDigital,
        Location = place,
        Technology = Technology.Digital,
        Character = Character,
        Class = ErpKw is null ? Class ?? StationClass.C : Class,
        ErpKw = ErpKw,
        AntennaHeightM = AntennaHeightM,
    };
}
