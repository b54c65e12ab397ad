using System.Globalization;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Formats.Relief.Srtm;

/// <summary>Reads the names of SRTM tiles, in any letter case.</summary>
internal static class TileNames
{
    /// <summary>Reads <c>S23W048</c>.</summary>
    public static TileId? Parse(string text)
    {
        var name = text.ToUpperInvariant();
        if (name is not ['N' or 'S', _, _, 'E' or 'W', _, _, _]
            || !int.TryParse(name.AsSpan(1, 2), NumberStyles.None, CultureInfo.InvariantCulture, out var latitude)
            || !int.TryParse(name.AsSpan(4, 3), NumberStyles.None, CultureInfo.InvariantCulture, out var longitude))
        {
            return null;
        }

        // S00 names no tile, and must not pass for N00.
        var id = new TileId(name[0] == 'S' ? -latitude : latitude, name[3] == 'W' ? -longitude : longitude);
        return id is { South: >= -90 and < 90, West: >= -180 and < 180 } && name == id.Name ? id : null;
    }

    /// <summary>Reads <c>S23W048.hgt</c>, and NASA's <c>S23W048.SRTMGL1.hgt</c>.</summary>
    public static TileId? OfPlain(string fileName) =>
        fileName is [_, _, _, _, _, _, _, '.', ..] && fileName.EndsWith(".hgt", StringComparison.OrdinalIgnoreCase) ? Parse(fileName[..7]) : null;

    /// <summary>The same, with or without <c>.gz</c> or <c>.zip</c> after it.</summary>
    public static TileId? Of(string fileName) => OfPlain(Path.GetExtension(fileName).ToUpperInvariant() is ".GZ" or ".ZIP" ? Path.GetFileNameWithoutExtension(fileName) : fileName);
}
