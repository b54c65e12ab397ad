using System.Buffers.Binary;
using System.IO.Compression;
using ViabilityStudio.Formats.Layers;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Formats.Relief.Srtm;

/// <summary>A tile in gzip or zip. No more than a tile's bytes are ever unpacked, whatever the file holds.</summary>
internal static class PackedTile
{
    public static bool IsPacked(ReadOnlySpan<byte> start) => start is [0x1F, 0x8B, ..] or [0x50, 0x4B, 3, 4, ..];

    /// <summary>The samples on a side, by the size that the file states; null when that is not a tile's.</summary>
    public static int? SideOf(Stream stream, TileId id)
    {
        try
        {
            using var archive = IsZip(stream) ? new ZipArchive(stream) : null;
            return HgtGrid.SideOf(archive is null ? StatedBytes(stream) : Member(archive, id).Length);
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    /// <exception cref="InvalidDataException">It is damaged, or holds something other than this tile.</exception>
    public static byte[] Unpack(Stream stream, TileId id)
    {
        if (IsZip(stream))
        {
            using var archive = new ZipArchive(stream);
            var member = Member(archive, id);
            return HgtGrid.SideOf(member.Length) is null ? throw WrongSize() : member.Unpack();
        }

        var stated = StatedBytes(stream);
        var bytes = HgtGrid.SideOf(stated) is null ? throw WrongSize() : new byte[stated];
        using var unpacked = new GZipStream(stream, CompressionMode.Decompress);

        // Reading past the end is what checks the sum.
        return unpacked.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length && unpacked.ReadByte() < 0 ? bytes : throw WrongSize();
    }

    private static InvalidDataException WrongSize() => new($"It is cut short, or does not unpack to a tile's {HgtGrid.Sizes} bytes.");

    private static bool IsZip(Stream stream)
    {
        var first = stream.ReadByte();
        stream.Position = 0;
        return first == 'P';
    }

    /// <summary>A gzip file ends in the size of its content.</summary>
    private static long StatedBytes(Stream stream)
    {
        Span<byte> size = stackalloc byte[4];
        stream.Position = Math.Max(0, stream.Length - size.Length);
        stream.ReadAtLeast(size, size.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return BinaryPrimitives.ReadUInt32LittleEndian(size);
    }

    private static ZipArchiveEntry Member(ZipArchive archive, TileId id) =>
        archive.Files().Where(member => TileNames.OfPlain(member.Name) == id).MaxBy(member => member.Length) ?? throw new InvalidDataException($"It holds no {id.Name}.hgt.");
}
