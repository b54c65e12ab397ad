using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Geo.Grids;

/// <summary>Cells of equal size in degrees, stored row by row from the north-west corner. The edges given are the outer ones.</summary>
internal sealed record MapGrid(double NorthDeg, double WestDeg, double CellDeg, int Rows, int Columns)
{
    public const double ThreeSecondsDeg = 3.0 / 3600;

    public int Cells => Rows * Columns;

    public double SouthDeg => NorthDeg - (Rows * CellDeg);

    public double EastDeg => WestDeg + (Columns * CellDeg);

    /// <summary>The smallest grid that holds the places and whose centres lie on multiples of the cell, as SRTM's samples do.</summary>
    public static MapGrid Holding(IReadOnlyCollection<GeoPoint> places, double cellDeg)
    {
        var (north, south) = (Math.Round(places.Max(place => place.Latitude) / cellDeg), Math.Round(places.Min(place => place.Latitude) / cellDeg));
        var (west, east) = (Math.Round(places.Min(place => place.Longitude) / cellDeg), Math.Round(places.Max(place => place.Longitude) / cellDeg));
        return new MapGrid((north + 0.5) * cellDeg, (west - 0.5) * cellDeg, cellDeg, (int)(north - south) + 1, (int)(east - west) + 1);
    }

    public GeoPoint Centre(int row, int column) => new(NorthDeg - ((row + 0.5) * CellDeg), WestDeg + ((column + 0.5) * CellDeg));

    /// <summary>The index of the cell that holds a place, or −1 outside the grid.</summary>
    public int IndexOf(double latitude, double longitude)
    {
        var (row, column) = (Math.Floor((NorthDeg - latitude) / CellDeg), Math.Floor((longitude - WestDeg) / CellDeg));
        return row >= 0 && row < Rows && column >= 0 && column < Columns ? ((int)row * Columns) + (int)column : -1;
    }

    public double CellAreaKm2(int row) => Math.Pow(CellDeg * GreatCircle.KmPerDegree, 2) * Math.Cos(double.DegreesToRadians(Centre(row, 0).Latitude));
}
