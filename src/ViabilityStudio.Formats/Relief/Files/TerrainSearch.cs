using System.IO.Compression;
using ViabilityStudio.Formats.Layers;
using ViabilityStudio.Formats.Layers.Projections;
using ViabilityStudio.Formats.Relief.Rasters;
using ViabilityStudio.Formats.Relief.Srtm;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Relief.Files;

/// <summary>Finds the terrain among a user's files. Tiles are known by their names, and rasters by their headers.</summary>
internal sealed class TerrainSearch(BlockCache cache)
{
    /// <summary>How many levels of subfolders are searched.</summary>
    public const int MostDepth = 4;

    public const int MostEntries = 200_000;

    private static readonly string[] RasterEndings = [".tif", ".tiff", ".geotiff", ".gtiff", ".asc"];

    /// <summary>Endings that grids share with other files.</summary>
    private static readonly string[] SharedEndings = [".txt", ".grd", ".dem"];

    /// <summary>ASTER and ALOS put counts and masks beside their heights, on the same grid.</summary>
    private static readonly string[] NotHeights = ["_num.tif", "_msk.tif", "_stk.tif"];

    private readonly Dictionary<Crs, Projector> projectors = [];

    /// <summary>In the order of their names.</summary>
    public List<Sheet> InFolder(string folder)
    {
        // The search passes over what it may not read, which must not hide that the folder itself is closed.
        _ = Directory.EnumerateFileSystemEntries(folder).Any();
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = MostDepth };
        var paths = Directory.EnumerateFileSystemEntries(folder, "*", options).Take(MostEntries + 1).ToList();
        if (paths.Count > MostEntries)
        {
            throw new InputException($"The terrain folder {folder} holds more than {MostEntries} files. Give the folder that has the tiles.");
        }

        var sheets = new List<Sheet>();
        paths.Sort(StringComparer.Ordinal);
        foreach (var path in paths)
        {
            var mayBeTerrain = TileNames.Of(Path.GetFileName(path)) is not null || EndsIn(path, [".zip", .. RasterEndings, .. SharedEndings]);
            if (mayBeTerrain && !EndsIn(path, NotHeights)
                && new DiskFile(Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/'), path) is { Exists: true } file)
            {
                sheets.AddRange(Sheets(file));
            }
        }

        return sheets;
    }

    public List<Sheet> InFile(string path)
    {
        var file = new DiskFile(Path.GetFileName(path), path);
        return Sheets(file) is { Count: > 0 } sheets ? sheets
            : EndsIn(path, [".hgt", ".hgt.gz"]) ? throw file.Error("does not say where it lies. Name it after its south-west corner, such as S23W048.hgt.")
            : EndsIn(path, [".zip", ".gz"]) ? throw file.Error("is not an archive of tiles such as S23W048.hgt. Unpack it first.")
            : throw NotTerrain(file);
    }

    private static bool EndsIn(string path, string[] endings) => Array.Exists(endings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private static InputException NotTerrain(DiskFile file) => file.Unsupported("is not an SRTM tile, a GeoTIFF or an ESRI ASCII grid.");

    private static byte[] Start(Stream stream)
    {
        var start = new byte[256];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    private List<Sheet> Sheets(DiskFile file)
    {
        if (TileNames.Of(Path.GetFileName(file.Path)) is { } id)
        {
            return [new HgtTile(id, file, cache)];
        }

        if (file.Bytes > 0 && EndsIn(file.Path, [".zip"]))
        {
            return file.Read(stream => TilesInArchive(file, stream));
        }

        IRasterReader? reader = (file.Bytes > 0 ? file.Read(Start) : []) switch
        {
            [0x49, 0x49, 42 or 43, 0, ..] or [0x4D, 0x4D, 0, 42 or 43, ..] => new GeoTiffReader(file),
            var start when AsciiGridReader.Recognises(start) => new AsciiGridReader(file),
            _ => EndsIn(file.Path, RasterEndings) ? throw NotTerrain(file) : null,
        };
        if (reader is null)
        {
            return [];
        }

        var crs = reader.Layout.Crs;
        if (crs != Crs.Degrees && !projectors.ContainsKey(crs))
        {
            projectors[crs] = new Projector(crs);
        }

        return [new Raster(reader, projectors.GetValueOrDefault(crs), cache)];
    }

    private List<Sheet> TilesInArchive(DiskFile file, Stream stream)
    {
        try
        {
            using var archive = new ZipArchive(stream);
            return [.. archive.Files().Select(member => TileNames.OfPlain(member.Name)).Where(id => id is not null).Distinct().Select(id => new HgtTile(id!.Value, file, cache))];
        }
        catch (InvalidDataException)
        {
            // Nothing says that it was terrain. If it was, its tiles are reported as missing.
            return [];
        }
    }
}
