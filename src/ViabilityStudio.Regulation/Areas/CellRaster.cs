using System.IO.Compression;
using ViabilityStudio.Geo.Grids;

namespace ViabilityStudio.Regulation.Areas;

/// <summary>One byte for each cell of a grid, compressed by zlib.</summary>
internal sealed record CellRaster(MapGrid Grid, byte[] Zlib)
{
    /// <summary>A cell that is no part of the area.</summary>
    public const byte Outside = 255;

    public static CellRaster Pack(MapGrid grid, byte[] cells)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(cells);
        }

        return new CellRaster(grid, packed.ToArray());
    }

    public byte[] Unpack()
    {
        using var zlib = new ZLibStream(new MemoryStream(Zlib), CompressionMode.Decompress);
        var cells = new byte[Grid.Cells];
        zlib.ReadExactly(cells);
        return cells;
    }
}
