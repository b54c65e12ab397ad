using System.Globalization;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Formats.Relief;

/// <summary>A tile as a folder lists it, before it is opened.</summary>
/// <param name="Name">Its path inside the terrain folder, with forward slashes.</param>
internal sealed record TileFile(TileId Id, string Name, string Path, long Bytes, DateTime WrittenUtc)
{
    /// <summary>How many levels of subfolders are searched.</summary>
    public const int MostDepth = 4;

    public const int MostEntries = 200_000;

    /// <summary>The folder's tiles, by name.</summary>
    public static List<TileFile> FindIn(string folder)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = MostDepth };
        var tiles = new List<TileFile>();
        var entries = 0;
        foreach (var path in Directory.EnumerateFileSystemEntries(folder, "*", options))
        {
            if (++entries > MostEntries)
            {
                throw new InputException($"The terrain folder {folder} holds more than {MostEntries} files. Give the folder that has the tiles.");
            }

            if (IdOf(System.IO.Path.GetFileName(path)) is { } id && Target(path) is { Exists: true } target)
            {
                var name = System.IO.Path.GetRelativePath(folder, path).Replace(System.IO.Path.DirectorySeparatorChar, '/');
                tiles.Add(new TileFile(id, name, path, target.Length, target.LastWriteTimeUtc));
            }
        }

        tiles.Sort((first, second) => string.CompareOrdinal(first.Name, second.Name));
        return tiles;
    }

    /// <summary>A link has a size and a time of its own, which say nothing of the tile.</summary>
    private static FileInfo? Target(string path) =>
        new FileInfo(path) is var entry && entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;

    /// <summary>Reads <c>S23W048.hgt</c>, and NASA's <c>S23W048.SRTMGL1.hgt</c>.</summary>
    private static TileId? IdOf(string fileName)
    {
        var name = fileName.ToUpperInvariant();
        if (name is not ['N' or 'S', _, _, 'E' or 'W', _, _, _, '.', ..] || !name.EndsWith(".HGT", StringComparison.Ordinal)
            || !int.TryParse(name.AsSpan(1, 2), NumberStyles.None, CultureInfo.InvariantCulture, out var latitude)
            || !int.TryParse(name.AsSpan(4, 3), NumberStyles.None, CultureInfo.InvariantCulture, out var longitude))
        {
            return null;
        }

        // S00 names no tile, and must not pass for N00.
        var id = new TileId(name[0] == 'S' ? -latitude : latitude, name[3] == 'W' ? -longitude : longitude);
        return id is { South: >= -90 and < 90, West: >= -180 and < 180 } && name.StartsWith(id.Name, StringComparison.Ordinal) ? id : null;
    }
}
