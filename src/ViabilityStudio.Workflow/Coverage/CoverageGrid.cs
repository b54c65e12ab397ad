using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Grids;
using ViabilityStudio.Regulation.Stations;
using static System.FormattableString;

namespace ViabilityStudio.Workflow.Coverage;

/// <summary>Lays out the cells of a coverage map, within the limits that bound its time and memory.</summary>
internal static class CoverageGrid
{
    public const int MostCells = 50_000_000;

    /// <summary>From the main station to a complementary one.</summary>
    public const double FarthestMemberKm = 200;

    private const int FewestCellsInRadius = 3;

    /// <param name="stations">The main one first.</param>
    /// <exception cref="InputException">The map would pass a limit.</exception>
    public static MapGrid Around(IReadOnlyList<Station> stations, double radiusKm, double? cellM)
    {
        var centre = stations[0].Location;
        var cellDeg = cellM / 1000 / GreatCircle.KmPerDegree ?? MapGrid.ThreeSecondsDeg;
        if (radiusKm < FewestCellsInRadius * cellDeg * GreatCircle.KmPerDegree)
        {
            throw new InputException(Invariant($"A radius of {radiusKm} km is less than {FewestCellsInRadius} cells. Give a larger --radius-km or a smaller --cell-m."));
        }

        if (stations.FirstOrDefault(station => GreatCircle.DistanceKm(centre, station.Location) > FarthestMemberKm) is { } far)
        {
            throw new InputException(Invariant($"Station {far.Id} is more than {FarthestMemberKm} km from the main station, the limit for one map. Check its coordinates, or map it in a request of its own."));
        }

        var northDeg = radiusKm / GreatCircle.KmPerDegree;
        var eastDeg = double.RadiansToDegrees(Math.Asin(double.SinPi(northDeg / 180) / double.CosPi(centre.Latitude / 180)));
        if (!(Math.Abs(centre.Longitude) + eastDeg < 180))
        {
            throw new InputException("The map would cross a pole or the 180th meridian. Check the station's coordinates, or give a smaller --radius-km.");
        }

        var grid = MapGrid.Holding([new(centre.Latitude + northDeg, centre.Longitude - eastDeg), new(centre.Latitude - northDeg, centre.Longitude + eastDeg)], cellDeg);
        var cells = (double)grid.Rows * grid.Columns;
        return cells <= MostCells ? grid : throw new InputException(Invariant(
            $"The map would have {cells / 1e6:0.#} million cells, and the limit is {MostCells / 1_000_000} million. Give a smaller --radius-km, or a --cell-m of {Math.Ceiling(1001 * cellDeg * GreatCircle.KmPerDegree * Math.Sqrt(cells / MostCells))} or more."));
    }
}
