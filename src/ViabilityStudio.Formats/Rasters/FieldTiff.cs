using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ViabilityStudio.Geo.Grids;

namespace ViabilityStudio.Formats.Rasters;

/// <summary>
/// A map of fields as a GeoTIFF of 32-bit floats in EPSG:4326. The strips are not compressed: fields are too noisy for
/// Deflate to gain much, and it would take longer than all the other files together.
/// </summary>
internal static class FieldTiff
{
    public const float NoData = -9999;

    private const int HeaderBytes = 8;
    private const int RowsPerStrip = 16;

    private enum Kind : ushort
    {
        Text = 2,
        Short = 3,
        Long = 4,
        Double = 12,
    }

    /// <param name="fieldsDbuvm">One for each cell; NaN where there is none.</param>
    public static byte[] Encode(MapGrid grid, float[] fieldsDbuvm)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(fieldsDbuvm.Length, grid.Cells);
        var end = checked(HeaderBytes + (sizeof(float) * grid.Cells));
        var directory = Directory(Tags(grid), end);
        var file = GC.AllocateUninitializedArray<byte>(end + directory.Length);

        // TIFF allows either byte order, so everything is written in the machine's own.
        file[0] = file[1] = (byte)(BitConverter.IsLittleEndian ? 'I' : 'M');
        MemoryMarshal.Write(file.AsSpan(2), (ushort)42);
        MemoryMarshal.Write(file.AsSpan(4), end);
        Copy(fieldsDbuvm, MemoryMarshal.Cast<byte, float>(file.AsSpan(HeaderBytes..end)));
        directory.CopyTo(file, end);
        return file;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Copy(float[] fieldsDbuvm, Span<float> samples)
    {
        for (var cell = 0; cell < fieldsDbuvm.Length; cell++)
        {
            samples[cell] = float.IsNaN(fieldsDbuvm[cell]) ? NoData : fieldsDbuvm[cell];
        }
    }

    /// <summary>In the order of their numbers, as TIFF asks.</summary>
    private static Tag[] Tags(MapGrid grid)
    {
        var strips = ((grid.Rows - 1) / RowsPerStrip) + 1;
        var (starts, lengths) = (new int[strips], new int[strips]);
        for (var strip = 0; strip < strips; strip++)
        {
            starts[strip] = HeaderBytes + (sizeof(float) * grid.Columns * RowsPerStrip * strip);
            lengths[strip] = sizeof(float) * grid.Columns * Math.Min(RowsPerStrip, grid.Rows - (RowsPerStrip * strip));
        }

        return
        [
            Tag.Of(256, Kind.Long, grid.Columns),
            Tag.Of(257, Kind.Long, grid.Rows),
            Tag.Of<ushort>(258, Kind.Short, 32), // Bits of a sample.
            Tag.Of<ushort>(259, Kind.Short, 1), // No compression.
            Tag.Of<ushort>(262, Kind.Short, 1), // The least value is black.
            Tag.Of<int>(273, Kind.Long, starts),
            Tag.Of<ushort>(277, Kind.Short, 1), // One band.
            Tag.Of(278, Kind.Long, RowsPerStrip),
            Tag.Of<int>(279, Kind.Long, lengths),
            Tag.Of<ushort>(339, Kind.Short, 3), // Floating point.
            Tag.Of(33550, Kind.Double, grid.CellDeg, grid.CellDeg, 0),
            Tag.Of(33922, Kind.Double, 0, 0, 0, grid.WestDeg, grid.NorthDeg, 0),
            Tag.Of<ushort>(34735, Kind.Short, 1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326), // Degrees, pixel-is-area, WGS 84.
            Tag.Of(42112, Kind.Text, "<GDALMetadata><Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">dBuV/m</Item></GDALMetadata>\0"u8),
            Tag.Of(42113, Kind.Text, "-9999\0"u8),
        ];
    }

    /// <summary>Twelve bytes a tag. Values of more than four bytes follow the list, each at an even place.</summary>
    private static byte[] Directory(Tag[] tags, int start)
    {
        var listBytes = 2 + (12 * tags.Length) + 4;
        using MemoryStream list = new(), values = new();
        list.Write(BitConverter.GetBytes((ushort)tags.Length));
        foreach (var tag in tags)
        {
            list.Write([.. BitConverter.GetBytes(tag.Id), .. BitConverter.GetBytes((ushort)tag.Kind), .. BitConverter.GetBytes(tag.Count)]);
            if (tag.Value.Length <= 4)
            {
                list.Write([.. tag.Value, .. new byte[4 - tag.Value.Length]]);
            }
            else
            {
                list.Write(BitConverter.GetBytes(start + listBytes + (int)values.Length));
                values.Write([.. tag.Value, .. new byte[tag.Value.Length % 2]]);
            }
        }

        return [.. list.ToArray(), 0, 0, 0, 0, .. values.ToArray()];
    }

    private sealed record Tag(ushort Id, Kind Kind, int Count, byte[] Value)
    {
        public static Tag Of<T>(ushort id, Kind kind, params ReadOnlySpan<T> values)
            where T : struct => new(id, kind, values.Length, MemoryMarshal.AsBytes(values).ToArray());
    }
}
