using System.Runtime.CompilerServices;
using ProjNet.CoordinateSystems.Transformations;
using ViabilityStudio.Formats.Layers.Projections;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Formats.Relief.Rasters;

/// <summary>Turns degrees into a raster's coordinates. ProjNET projects a lattice over each square once; between its nodes the error is a few centimetres.</summary>
internal sealed class Projector(Crs crs)
{
    private const int Cells = 64;
    private const int Side = Cells + 1;

    private readonly Lock gate = new();
    private readonly MathTransform fromDegrees = crs.FromDegrees();
    private readonly MathTransform toDegrees = crs.ToDegrees();
    private readonly (double X, double Y)[]?[] lattices = new (double, double)[]?[181 * 361];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double X, double Y) Project(double latitude, double longitude)
    {
        var (south, west) = (Math.Floor(latitude), Math.Floor(longitude));
        var square = double.ConvertToIntegerNative<int>(((south + 90) * 361) + west + 180);
        var lattice = lattices[square] ?? Build(square, south, west);
        var (up, across) = ((latitude - south) * Cells, (longitude - west) * Cells);
        var (row, column) = (Math.Min(double.ConvertToIntegerNative<int>(up), Cells - 1), Math.Min(double.ConvertToIntegerNative<int>(across), Cells - 1));
        var node = (row * Side) + column;
        return Between(Between(lattice[node], lattice[node + 1], across - column), Between(lattice[node + Side], lattice[node + Side + 1], across - column), up - row);
    }

    public GeoPoint PlaceOf(double x, double y)
    {
        lock (gate)
        {
            var (longitude, latitude) = toDegrees.Transform(x, y);
            return new GeoPoint(latitude, longitude);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double X, double Y) Between((double X, double Y) from, (double X, double Y) to, double share) =>
        (from.X + ((to.X - from.X) * share), from.Y + ((to.Y - from.Y) * share));

    private (double X, double Y)[] Build(int square, double south, double west)
    {
        lock (gate)
        {
            if (lattices[square] is { } built)
            {
                return built;
            }

            var lattice = new (double X, double Y)[Side * Side];
            for (var node = 0; node < lattice.Length; node++)
            {
                var (row, column) = Math.DivRem(node, Side);
                lattice[node] = fromDegrees.Transform(west + ((double)column / Cells), south + ((double)row / Cells));
            }

            Volatile.Write(ref lattices[square], lattice);
            return lattice;
        }
    }
}
