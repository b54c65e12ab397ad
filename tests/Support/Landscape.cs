using System.Buffers.Binary;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Testing;

/// <summary>A terrain given by a formula. NaN stands for a missing tile.</summary>
internal sealed class Landscape(Func<GeoPoint, double> heightM) : ITerrain
{
    public static Landscape Flat(double heightM = 600) => new(_ => heightM);

    public double HeightM(double latitude, double longitude) => heightM(new GeoPoint(latitude, longitude));

    public bool Spans(double latitude, double longitude) => !double.IsNaN(HeightM(latitude, longitude));

    /// <summary>Writes it as SRTM tiles at 3″.</summary>
    public string WriteTiles(string folder, params TileId[] tiles)
    {
        const int Side = 1201;
        Directory.CreateDirectory(folder);
        foreach (var tile in tiles)
        {
            var bytes = new byte[2 * Side * Side];
            for (var index = 0; index < Side * Side; index++)
            {
                var sample = HeightM(tile.South + 1 - (index / Side / 1200.0), tile.West + (index % Side / 1200.0));
                BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(2 * index), (short)Math.Round(sample));
            }

            File.WriteAllBytes(Path.Combine(folder, tile.Name + ".hgt"), bytes);
        }

        return folder;
    }
}
