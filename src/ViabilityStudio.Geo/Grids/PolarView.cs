using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Geo.Grids;

/// <summary>
/// The distance and azimuth of every cell's centre from one place, a row at a time. Sines are taken once for each row and
/// column, and the two inverse functions are short series, good to a part in ten million.
/// </summary>
internal sealed class PolarView
{
    /// <summary>Up to this sine, some 1,300 km, the series of the arc sine holds.</summary>
    private const double GreatestSeriesSine = 0.2;

    private readonly MapGrid grid;
    private readonly (double Sin, double Cos) latitude;
    private readonly (double Sin, double Cos)[] eastward;

    public PolarView(MapGrid grid, GeoPoint centre)
    {
        this.grid = grid;
        latitude = Math.SinCos(double.DegreesToRadians(centre.Latitude));
        eastward = new (double, double)[grid.Columns];
        for (var column = 0; column < grid.Columns; column++)
        {
            eastward[column] = Math.SinCos(double.DegreesToRadians(grid.Centre(0, column).Longitude - centre.Longitude));
        }
    }

    /// <param name="azimuthsDeg">Receives values from 0 to 360, both included. Empty when only distances are needed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Row(int row, Span<float> distancesKm, Span<float> azimuthsDeg)
    {
        var (sinRow, cosRow) = Math.SinCos(double.DegreesToRadians(grid.Centre(row, 0).Latitude));
        var (northBase, northScale, upBase, upScale) = (latitude.Cos * sinRow, latitude.Sin * cosRow, latitude.Sin * sinRow, latitude.Cos * cosRow);
        for (var column = 0; column < eastward.Length; column++)
        {
            var (sin, cos) = eastward[column];
            var (east, north, up) = (cosRow * sin, northBase - (northScale * cos), upBase + (upScale * cos));
            var square = (east * east) + (north * north);
            var sine = Math.Sqrt(square);
            var arc = sine < GreatestSeriesSine && up > 0 ? sine * (1 + (square * ((1.0 / 6) + (square * ((3.0 / 40) + (square * (15.0 / 336))))))) : Math.Atan2(sine, up);
            distancesKm[column] = (float)(arc * GreatCircle.RadiusKm);
            if (!azimuthsDeg.IsEmpty)
            {
                azimuthsDeg[column] = (float)AzimuthDeg(east, north);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double AzimuthDeg(double east, double north)
    {
        // Turning to the nearest of the eight winds leaves a tangent under 0.415, where the series is short.
        const double Tangent = 0.41421356237;
        var (x, y) = (Math.Abs(east), Math.Abs(north) + 1e-30);
        var (fromDeg, t) = x < Tangent * y ? (0, x / y) : y < Tangent * x ? (90, -y / x) : (45, (x - y) / (x + y));
        var s = t * t;
        var s2 = s * s;
        var series = 1 - (s * (1.0 / 3)) + (s2 * ((1.0 / 5) - (s * (1.0 / 7)))) + (s2 * s2 * ((1.0 / 9) - (s * (1.0 / 11)) + (s2 * ((1.0 / 13) - (s * (1.0 / 17))))));
        var deg = fromDeg + (180 / Math.PI * t * series);
        deg = north < 0 ? 180 - deg : deg;
        return east < 0 ? 360 - deg : deg;
    }
}
