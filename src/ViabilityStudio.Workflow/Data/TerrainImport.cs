using ViabilityStudio.Formats.Layers.Projections;
using ViabilityStudio.Formats.Relief;
using ViabilityStudio.Formats.Relief.Files;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Data;

/// <summary>Copies terrain into the data folder, once every height of every file has been decoded.</summary>
internal static class TerrainImport
{
    /// <param name="replace">Whether a stored file of the same name and other content may go.</param>
    /// <returns>Each file by its stored name, and whether it was copied or was there already.</returns>
    public static IReadOnlyList<(string Name, bool IsNew)> Run(IReadOnlyList<string> paths, DataHome home, bool replace, CancellationToken cancellation)
    {
        var items = paths.SelectMany(path => Check(path, home, cancellation)).DistinctBy(item => (item.Name, item.Content)).ToList();
        if (items.GroupBy(item => item.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(namesakes => namesakes.Count() > 1) is { } clash)
        {
            throw new InputException($"{string.Join(" and ", clash.Select(item => item.File.Path))} differ, and would both be stored as {clash.Key}. Import one, or rename it.");
        }

        var stored = items.ConvertAll(item => item.StoredContent());
        if (!replace && items.Where((item, index) => stored[index] is not null && stored[index] != item.Content).FirstOrDefault() is { } other)
        {
            throw new InputException($"{other.Target} is stored already, and differs from {other.File.Path}. Nothing was imported. Add --replace to replace it.");
        }

        return [.. items.Zip(stored, (item, content) => (item.Name, content != item.Content && Copy(item, cancellation)))];
    }

    private static List<Item> Check(string path, DataHome home, CancellationToken cancellation)
    {
        using var terrain = Path.Exists(path) ? TerrainFolder.Open(path) : throw new InputException($"{path} does not exist. Check the name and the folder.");
        var items = new List<Item>();
        foreach (var sheet in terrain.Sheets)
        {
            cancellation.ThrowIfCancellationRequested();
            sheet.CountVoids();
            sheet.Dispose();

            // A raster given alone may have any ending, but in a folder it is found by its usual one.
            var name = sheet.Format == "hgt" ? sheet.Files[0].Name : Path.ChangeExtension(sheet.Files[0].Name, sheet.Format);
            items.Add(new Item(name, Path.Combine(home.TerrainFolder, name), sheet.Files[0], sheet.Files.ElementAtOrDefault(1), sheet.Format == "asc"));
        }

        return items.Count > 0 ? items : throw new InputException($"{path} holds no terrain: no .hgt tile, GeoTIFF or ASCII grid. For a map layer, name its file and add --as.");
    }

    private static bool Copy(Item item, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (item.TakesPrj)
        {
            // A grid must never lie beside another's projection, so it is the first to go and the last to come.
            WholeFile.Delete(item.Target);
            WholeFile.Delete(PrjFile.Beside(item.Target));
        }

        if (item.Prj is { } prj)
        {
            Copy(prj, Path.ChangeExtension(item.Target, ".prj"));
        }

        Copy(item.File, item.Target);
        return true;
    }

    private static void Copy(DiskFile file, string target)
    {
        using var source = file.Open();
        WholeFile.Write(target, source.CopyTo);
    }

    private sealed record Item(string Name, string Target, DiskFile File, DiskFile? Prj, bool TakesPrj)
    {
        public string Content => File.Sha256 + Prj?.Sha256;

        /// <summary>Null when no such file is stored.</summary>
        public string? StoredContent() => new DiskFile(Name, Target) is { Exists: true, Bytes: > 0 } stored
            ? stored.Sha256 + (TakesPrj && PrjFile.Beside(Target) is { } prj ? new DiskFile(Name, prj).Sha256 : "")
            : null;
    }
}
