using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Formats.Relief.Srtm;

/// <summary>Decodes SRTM's layout: a square of big-endian 16-bit heights, the north row first.</summary>
internal readonly unsafe struct HgtGrid(byte* samples, int side) : IHeightGrid
{
    /// <summary>No ground or sea floor near Brazil is this far from sea level, so −32768, −9999 and 32767 are all voids.</summary>
    public const int MostM = 9000;

    public const string Sizes = "2884802 (3″) or 25934402 (1″)";

    public int Rows => side;

    public int Columns => side;

    public double CellM => GreatCircle.KmPerDegree * 1000 / (side - 1);

    /// <summary>The samples on a side of a tile of this size, at 3″ or 1″; null for any other size.</summary>
    public static int? SideOf(long bytes) => bytes switch
    {
        2 * 1201 * 1201 => 1201,
        2 * 3601 * 3601 => 3601,
        _ => null,
    };

    /// <summary>Some tiles hold the sea floor. Radio waves meet the surface, so a depth reads as sea level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HeightM(int row, int column)
    {
        int stored = ((short*)samples)[(row * side) + column];
        var heightM = BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness((short)stored) : stored;
        return (uint)heightM <= MostM ? heightM : heightM is < 0 and >= -MostM ? 0 : double.NaN;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CountVoids()
    {
        var voids = 0;
        for (var index = 0; index < side * side; index++)
        {
            voids += double.IsNaN(HeightM(0, index)) ? 1 : 0;
        }

        return voids;
    }
}
