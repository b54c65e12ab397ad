using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Formats.Relief;

/// <summary>The terrain in a folder of SRTM tiles. A tile is opened, and checked, when its first height is read.</summary>
internal sealed class TerrainFolder : ITerrain, IDisposable
{
    /// <summary>A place this near a tile, about 0.1 mm, is on its edge: a path along an edge strays that far by rounding.</summary>
    private const double EdgeDeg = 1e-9;

    private readonly string folder;
    private readonly List<HgtTile> tiles;
    private readonly HgtTile?[] squares = new HgtTile?[180 * 360];

    private TerrainFolder(string folder, List<TileFile> files)
    {
        this.folder = folder;
        tiles = files.ConvertAll(file => new HgtTile(file));
        foreach (var tile in tiles)
        {
            // Of two files for one square the finer is used, and of two as fine the first by name.
            ref var square = ref squares[IndexOf(tile.File.Id.South, tile.File.Id.West)];
            if (square is null || (HgtGrid.SideOf(tile.File.Bytes) ?? 0) > (HgtGrid.SideOf(square.File.Bytes) ?? 0))
            {
                square = tile;
            }
        }
    }

    /// <summary>A fingerprint of the tiles' names, sizes and times when the folder was opened. No tile is read for it.</summary>
    public string Listing => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(
        string.Concat(tiles.Select(tile => $"{tile.File.Name}\0{tile.File.Bytes}\0{tile.File.WrittenUtc.Ticks}\0")))));

    /// <summary>Lists the tiles in a folder and its subfolders, <see cref="TileFile.MostDepth"/> levels down.</summary>
    /// <exception cref="MissingDataException">The folder does not exist.</exception>
    public static TerrainFolder Open(string folder)
    {
        if (File.Exists(folder))
        {
            throw new InputException($"{folder} is a file. For terrain, give the folder that has the .hgt tiles.");
        }

        if (!Directory.Exists(folder))
        {
            throw new MissingDataException($"The terrain folder {folder} does not exist. Give a folder of SRTM .hgt tiles.");
        }

        try
        {
            // The search passes over what it may not read, which must not hide that the folder itself is closed.
            _ = Directory.EnumerateFileSystemEntries(folder).Any();
            return new TerrainFolder(folder, TileFile.FindIn(folder));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The terrain folder {folder} cannot be read: {error.Message}", error);
        }
    }

    /// <exception cref="InputException">The tile that holds the place has the wrong size or cannot be read.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double HeightM(double latitude, double longitude)
    {
        var (south, west) = (Math.Floor(latitude), Math.Floor(longitude));
        return TileAt(south, west) is { } tile ? tile.HeightM(latitude - south, longitude - west) : HeightOnEdgeM(latitude, longitude);
    }

    public bool Spans(double latitude, double longitude) => TileTouching(latitude, longitude) is not null;

    /// <summary>The files whose heights were read so far, by name. Each is hashed and its voids are counted here, once.</summary>
    public IReadOnlyList<TerrainFile> FilesRead() => [.. tiles.Where(tile => tile.WasRead).Select(tile => tile.Describe())];

    /// <param name="name">As in <see cref="TerrainFile.Name"/>.</param>
    /// <exception cref="MissingDataException">The folder has no such tile.</exception>
    public string Sha256Of(string name) =>
        tiles.Find(tile => tile.File.Name == name)?.Sha256() ?? throw new MissingDataException($"The terrain folder {folder} has no file {name}. Put it back there.");

    /// <summary>Unmaps the tiles. Call it only when no thread is still reading heights.</summary>
    public void Dispose() => tiles.ForEach(tile => tile.Dispose());

    private static int IndexOf(int south, int west) => ((south + 90) * 360) + west + 180;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private HgtTile? TileAt(double south, double west) => south is >= -90 and < 90 && west is >= -180 and < 180
        ? squares[IndexOf(double.ConvertToIntegerNative<int>(south), double.ConvertToIntegerNative<int>(west))]
        : null;

    private double HeightOnEdgeM(double latitude, double longitude) => TileTouching(latitude, longitude) is { } tile
        ? tile.HeightM(Math.Clamp(latitude - tile.File.Id.South, 0, 1), Math.Clamp(longitude - tile.File.Id.West, 0, 1))
        : double.NaN;

    private HgtTile? TileTouching(double latitude, double longitude)
    {
        var (north, south) = (Math.Floor(latitude + EdgeDeg), Math.Floor(latitude - EdgeDeg));
        var (east, west) = (Math.Floor(longitude + EdgeDeg), Math.Floor(longitude - EdgeDeg));
        return TileAt(north, east) ?? TileAt(north, west) ?? TileAt(south, east) ?? TileAt(south, west);
    }
}
