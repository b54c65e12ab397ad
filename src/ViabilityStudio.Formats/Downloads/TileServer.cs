using ViabilityStudio.Formats.Relief.Srtm;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Formats.Downloads;

/// <summary>A server of SRTM tiles, which may send them plain, in gzip or in zip.</summary>
/// <param name="address">A folder laid out as <c>S23/S23W048.hgt.gz</c>, or a pattern with <c>{tile}</c> and perhaps <c>{band}</c>.</param>
internal sealed class TileServer(string address, Patience patience, IDownloadProgress progress)
{
    public const long MostBytes = 32 << 20;

    private const string TileMark = "{tile}";
    private const string BandMark = "{band}";

    public Uri AddressOf(TileId tile)
    {
        var query = address.IndexOf('?', StringComparison.Ordinal) is >= 0 and var mark ? mark : address.Length;
        var pattern = address.Contains(TileMark, StringComparison.Ordinal) ? address : $"{address[..query].TrimEnd('/')}/{BandMark}/{TileMark}.hgt.gz{address[query..]}";
        return Uri.TryCreate(pattern.Replace(TileMark, tile.Name, StringComparison.Ordinal).Replace(BandMark, tile.Name[..3], StringComparison.Ordinal), UriKind.Absolute, out var uri)
            ? uri
            : throw new InputException($"{Publisher.Terrain.Flag} gives no web address for {tile.Name}. Check it.");
    }

    /// <summary>The tile's plain bytes.</summary>
    public Task<byte[]> GetAsync(TileId tile, CancellationToken cancellation) =>
        new Downloader(Publisher.Terrain, patience, progress).GetAsync(tile.Name, AddressOf(tile), MostBytes, bytes => Plain(tile, bytes), cancellation);

    private static byte[] Plain(TileId tile, byte[] bytes) => PackedTile.IsPacked(bytes) ? PackedTile.Unpack(new MemoryStream(bytes), tile)
        : HgtGrid.SideOf(bytes.Length) is not null ? bytes
        : throw new InvalidDataException($"It has {bytes.Length} bytes, but a tile has {HgtGrid.Sizes}.");
}
