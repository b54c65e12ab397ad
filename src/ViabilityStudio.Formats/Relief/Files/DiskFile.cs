using System.Security.Cryptography;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Relief.Files;

/// <summary>A terrain file, or a side file, as its folder lists it.</summary>
internal sealed class DiskFile
{
    private readonly Lazy<string> sha256;

    public DiskFile(string name, string path)
    {
        // A link has a size and a time of its own, which say nothing of the terrain.
        var target = new FileInfo(path) is var entry && entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;
        (Name, Path, Exists) = (name, path, target is { Exists: true });
        (Bytes, WrittenUtc) = Exists ? (target!.Length, target.LastWriteTimeUtc) : default;
        sha256 = new(() => Read(stream => Convert.ToHexStringLower(SHA256.HashData(stream))));
    }

    /// <summary>Its path inside the terrain folder, with forward slashes.</summary>
    public string Name { get; }

    public string Path { get; }

    public bool Exists { get; }

    public long Bytes { get; }

    public DateTime WrittenUtc { get; }

    /// <summary>Whether it is a map of land cover, whose values are codes and must never be averaged.</summary>
    public bool HoldsClasses { get; init; }

    public string Sha256 => sha256.Value;

    /// <summary>A pipe is listed with no bytes, and opening it would wait for ever.</summary>
    public Stream Open() => Guard<Stream>(() => Bytes > 0
        ? new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 1 << 16)
        : throw Error("has 0 bytes. Download or copy it again."));

    public T Read<T>(Func<Stream, T> use)
    {
        using var stream = Open();
        return Guard(() => use(stream));
    }

    /// <param name="problem">Worded to follow the file's name.</param>
    public InputException Error(string problem, Exception? cause = null) => new($"The {(HoldsClasses ? "land-cover" : "terrain")} file {Path} {problem}", cause);

    /// <summary>For a form that is not read, but that GDAL can convert.</summary>
    public InputException Unsupported(string problem, string options = "", Exception? cause = null) =>
        Error($"{problem} Convert it: gdalwarp {options}-t_srs EPSG:4674 {(HoldsClasses ? "-r near -co TILED=YES" : "-r bilinear -ot Float32 -dstnodata -32768")} -co COMPRESS=DEFLATE \"{Path}\" converted.tif", cause);

    private T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Error($"cannot be read: {error.Message}", error);
        }
    }
}
