using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace ViabilityStudio.Formats.Rasters;

/// <summary>A picture of at most 256 colours. It is a third of the bytes of a true-colour one, and that much quicker to pack.</summary>
/// <param name="Pixels">Positions in the palette, row by row from the top left corner.</param>
/// <param name="Palette">Each is 0xRRGGBBAA.</param>
internal sealed record PalettedImage(int Width, int Height, byte[] Pixels, uint[] Palette)
{
    /// <summary>The lowest level that builds its own Huffman codes, which halves a map.</summary>
    private const int DeflateLevel = 2;

    public byte[] ToPng()
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Palette.Length, 256);
        byte[] header = [0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, Width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), Height);
        var (colours, opacities) = (new byte[3 * Palette.Length], new byte[Palette.Length]);
        for (var index = 0; index < Palette.Length; index++)
        {
            var colour = Palette[index];
            (colours[3 * index], colours[(3 * index) + 1], colours[(3 * index) + 2], opacities[index]) = ((byte)(colour >> 24), (byte)(colour >> 16), (byte)(colour >> 8), (byte)colour);
        }

        using var rows = PackRows();
        using var file = new MemoryStream((int)rows.Length + 2048);
        file.Write([0x89, .. "PNG\r\n\u001A\n"u8]);
        WriteChunk(file, "IHDR"u8, header);
        WriteChunk(file, "PLTE"u8, colours);
        if (opacities.AsSpan().ContainsAnyExcept(byte.MaxValue))
        {
            WriteChunk(file, "tRNS"u8, opacities);
        }

        WriteChunk(file, "IDAT"u8, rows.GetBuffer().AsSpan(0, (int)rows.Length));
        WriteChunk(file, "IEND"u8, []);
        return file.ToArray();
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        var check = new Crc32();
        check.Append(type);
        check.Append(data);
        Span<byte> number = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        file.Write(number);
        file.Write(type);
        file.Write(data);
        BinaryPrimitives.WriteUInt32BigEndian(number, check.GetCurrentHashAsUInt32());
        file.Write(number);
    }

    private MemoryStream PackRows()
    {
        var packed = new MemoryStream();
        using var packer = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = DeflateLevel }, leaveOpen: true);

        // The first byte, 0, says that the line is not filtered.
        var line = new byte[1 + Width];
        for (var row = 0; row < Height; row++)
        {
            Pixels.AsSpan(row * Width, Width).CopyTo(line.AsSpan(1));
            packer.Write(line);
        }

        return packed;
    }
}
