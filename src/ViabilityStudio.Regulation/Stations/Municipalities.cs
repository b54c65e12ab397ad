using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Text;

namespace ViabilityStudio.Regulation.Stations;

/// <summary>Ties a station to its municipality in the layers.</summary>
internal static class Municipalities
{
    /// <summary>
    /// IBGE's code: as given, else by name from the municipality table or the census. Only when neither has names does the
    /// place of the antenna decide, since an antenna may stand outside the municipality that it serves.
    /// </summary>
    public static string? CodeOf(Station station, MapLayers layers)
    {
        var name = Folding.Key(station.Municipality);
        var areas = layers.Population?.Items ?? [];
        var namesKnown = name.Length > 0 && (layers.Municipalities is not null || areas.Any(area => area.MunicipalityName is not null));
        return station.MunicipalityCode ?? (namesKnown
            ? layers.Municipalities?.Where(town => (station.Uf is null || town.Uf == station.Uf) && Folding.Key(town.Name) == name)
                    .MinBy(town => Geo.Coordinates.GreatCircle.DistanceKm(town.Seat, station.Location))?.Code
                ?? areas.DistinctBy(area => area.MunicipalityCode).FirstOrDefault(area => Folding.Key(area.MunicipalityName ?? "") == name)?.MunicipalityCode
            : layers.Population?.At(station.Location)?.MunicipalityCode);
    }
}
