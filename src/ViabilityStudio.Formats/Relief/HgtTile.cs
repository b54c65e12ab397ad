using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Formats.Relief;

/// <summary>An SRTM file, which is mapped into memory when its first height is read.</summary>
internal sealed class HgtTile(TileFile file) : IDisposable
{
    private readonly Lock gate = new();
    private MemoryMappedViewAccessor? view;
    private HgtGrid grid;
    private volatile bool mapped;
    private bool disposed;
    private string? sha256;
    private TerrainFile? description;

    public TileFile File => file;

    public bool WasRead => mapped;

    /// <param name="north">Degrees from the tile's south edge, from 0 to 1.</param>
    /// <param name="east">Degrees from its west edge, from 0 to 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HeightM(double north, double east)
    {
        if (!mapped)
        {
            Map();
        }

        double cells = grid.Rows - 1;
        return GridSampler.HeightM(grid, (1 - north) * cells, east * cells);
    }

    public string Sha256()
    {
        lock (gate)
        {
            return sha256 ??= WithStream(stream => Convert.ToHexStringLower(SHA256.HashData(stream)));
        }
    }

    public TerrainFile Describe()
    {
        lock (gate)
        {
            Map();
            return description ??= new TerrainFile(file.Name, Sha256(), grid.CellM, grid.CountVoids());
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            (disposed, mapped) = (true, false);
            view?.SafeMemoryMappedViewHandle.ReleasePointer();
            view?.Dispose();
            view = null;
        }
    }

    private void Map()
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(disposed, this);
            if (!mapped)
            {
                grid = WithStream(MapGrid);
                mapped = true;
            }
        }
    }

    private unsafe HgtGrid MapGrid(FileStream stream)
    {
        var side = HgtGrid.SideOf(stream.Length) ?? throw WrongSize(stream.Length);
        using var map = MemoryMappedFile.CreateFromFile(stream, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
        view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        byte* start = null;
        view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
        return new HgtGrid(start + view.PointerOffset, side);
    }

    private T WithStream<T>(Func<FileStream, T> use)
    {
        try
        {
            // A pipe is listed with no bytes, and opening it would wait for ever.
            using var stream = file.Bytes > 0 ? new FileStream(file.Path, FileMode.Open, FileAccess.Read, FileShare.Read, 1 << 16) : throw WrongSize(0);
            return use(stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The terrain tile {file.Path} cannot be read: {error.Message}", error);
        }
    }

    private InputException WrongSize(long bytes) => new(
        $"The terrain tile {file.Path} has {bytes} bytes, but an SRTM tile has 2884802 (3″) or 25934402 (1″). "
        + "It is cut short or still compressed: download or unpack it again.");
}
