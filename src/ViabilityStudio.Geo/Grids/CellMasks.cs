using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Geo.Grids;

/// <summary>Picks the cells of a grid whose centres lie in an area.</summary>
internal static class CellMasks
{
    /// <summary>A contour is read at so many azimuths, every 0.05°, and taken as straight between them.</summary>
    private const int ContourAzimuths = 7200;

    public static bool[] Within(MapGrid grid, GeoPoint centre, double radiusKm) => Within(grid, centre, [], radiusKm);

    /// <param name="radiusKmByAzimuth">Where it gives NaN, no cell is picked.</param>
    public static bool[] Within(MapGrid grid, GeoPoint centre, Func<double, double> radiusKmByAzimuth)
    {
        var radiiKm = new double[ContourAzimuths + 2];
        for (var index = 0; index < radiiKm.Length; index++)
        {
            radiiKm[index] = radiusKmByAzimuth(index % ContourAzimuths * 360.0 / ContourAzimuths);
        }

        return Within(grid, centre, radiiKm, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool[] Within(MapGrid grid, GeoPoint centre, double[] radiiKm, double radiusKm)
    {
        var view = new PolarView(grid, centre);
        var inside = new bool[grid.Cells];
        var (distancesKm, azimuthsDeg) = (new float[grid.Columns], new float[radiiKm.Length > 0 ? grid.Columns : 0]);
        for (var row = 0; row < grid.Rows; row++)
        {
            view.Row(row, distancesKm, azimuthsDeg);
            var cells = inside.AsSpan(row * grid.Columns, grid.Columns);
            for (var column = 0; column < cells.Length; column++)
            {
                if (radiiKm.Length > 0)
                {
                    var position = azimuthsDeg[column] * (ContourAzimuths / 360.0);
                    var index = double.ConvertToIntegerNative<int>(position);
                    radiusKm = radiiKm[index] + ((radiiKm[index + 1] - radiiKm[index]) * (position - index));
                }

                cells[column] = distancesKm[column] <= radiusKm;
            }
        }

        return inside;
    }
}
