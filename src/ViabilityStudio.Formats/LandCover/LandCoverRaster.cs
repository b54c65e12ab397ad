using System.Runtime.CompilerServices;
using ViabilityStudio.Formats.Layers.Projections;
using ViabilityStudio.Formats.Relief.Files;
using ViabilityStudio.Formats.Relief.Rasters;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Layers;
using static System.FormattableString;

namespace ViabilityStudio.Formats.LandCover;

/// <summary>A GeoTIFF of land-cover classes. Its strips or tiles are decoded when first asked for, and only so many are kept.</summary>
internal sealed class LandCoverRaster : ILandCover, IDisposable
{
    public const long UsualCacheBytes = 400_000_000;

    /// <summary>A finer raster is read at every second or third sample, and so on, up to this spacing: a third of a profile's step.</summary>
    private const double FinestM = 31;

    /// <summary>The legend is looked for in no more than this.</summary>
    private const int MostSamplesTried = 64_000_000;

    private const int FewestBlocksTried = 4;

    private readonly Lock gate = new();
    private readonly GeoTiffReader reader;
    private readonly RasterLayout layout;
    private readonly Projector? projector;
    private readonly BlockCache cache;
    private readonly byte[]?[] blocks;
    private readonly int stride;
    private readonly int keptAcross;

    private LandCoverRaster(DiskFile file, GeoTiffReader reader, CoverLegend? legend, long cacheBytes)
    {
        (File, this.reader, layout, cache) = (file, reader, reader.Layout, new BlockCache(cacheBytes));
        if (!layout.IsOnEarth)
        {
            throw file.Unsupported("has coordinates that do not fit its coordinate system. Find its true system, here taken as 31983.", "-s_srs EPSG:31983 ");
        }

        var cellM = Math.Max(layout.StepX, Math.Abs(layout.StepY)) * (layout.Crs.UtmZone == 0 ? 1000 * GreatCircle.KmPerDegree : 1);
        stride = (int)Math.Clamp(FinestM / cellM, 1, 1000);
        keptAcross = ((layout.BlockColumns - 1) / stride) + 1;

        // A radial to the north crosses every strip on its way, so strips that do not all fit would be decoded again for each radial.
        if (layout.BlocksAcross == 1 && (long)keptAcross * (layout.Rows / stride) > UsualCacheBytes)
        {
            throw file.Unsupported($"is stored in strips, of which no more than {UsualCacheBytes / 1_000_000} million samples at 30 m are read.");
        }

        projector = layout.Crs == Crs.Degrees ? null : new Projector(layout.Crs);
        blocks = new byte[layout.Blocks][];
        Legend = legend ?? Recognise();
    }

    public DiskFile File { get; }

    public CoverLegend Legend { get; }

    /// <param name="legend">Null to tell it from the codes in the file.</param>
    /// <exception cref="InputException">It is not such a raster, or its codes fit both legends or neither.</exception>
    public static LandCoverRaster Open(string path, CoverLegend? legend, long cacheBytes = UsualCacheBytes)
    {
        if (!System.IO.File.Exists(path) || new DiskFile(Path.GetFileName(path), path) { HoldsClasses = true } is not { Exists: true } file)
        {
            throw new InputException($"The land-cover file {path} {(Directory.Exists(path) ? "is a folder" : "does not exist")}. Give one GeoTIFF of classes.");
        }

        var reader = new GeoTiffReader(file);
        try
        {
            return new LandCoverRaster(file, reader, legend, cacheBytes);
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    /// <exception cref="InputException">The part of the file that holds the place is damaged, or has a code that is not in the legend.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Surface At(double latitude, double longitude)
    {
        if (!TryLocate(latitude, longitude, out var row, out var column))
        {
            return Surface.Open;
        }

        var (down, blockRow) = Math.DivRem(row - (row % stride), layout.BlockRows);
        var (across, blockColumn) = Math.DivRem(column, layout.BlockColumns);
        var index = (down * layout.BlocksAcross) + across;
        return (Surface)(blocks[index] ?? Load(index))[(blockRow / stride * keptAcross) + (blockColumn / stride)];
    }

    public bool Spans(GeoPoint place) => TryLocate(place.Latitude, place.Longitude, out _, out _);

    public void Dispose()
    {
        lock (gate)
        {
            reader.Dispose();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryLocate(double latitude, double longitude, out int row, out int column)
    {
        var (x, y) = projector?.Project(latitude, longitude) ?? (longitude, latitude);
        var (down, across) = (((y - layout.FirstY) / layout.StepY) + 0.5, ((x - layout.FirstX) / layout.StepX) + 0.5);
        (row, column) = (double.ConvertToIntegerNative<int>(down), double.ConvertToIntegerNative<int>(across));
        return down >= 0 && down < layout.Rows && across >= 0 && across < layout.Columns;
    }

    /// <summary>Rows are thinned from the top of the raster, so that some strips are never read; columns from the left of each block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private byte[] Load(int index)
    {
        lock (gate)
        {
            if (blocks[index] is { } loaded)
            {
                return loaded;
            }

            var codes = reader.ReadBlock(index);
            var (top, rows, columns) = Extent(index);
            var kept = new byte[(((rows - 1) / stride) + 1) * keptAcross];
            for (var row = (stride - (top % stride)) % stride; row < rows; row += stride)
            {
                for (var (column, to) = (0, row / stride * keptAcross); column < columns; column += stride)
                {
                    var code = codes[(row * layout.BlockColumns) + column];
                    kept[to++] = (byte)(Legend[code] ?? throw Unknown(code));
                }
            }

            return cache.Keep(blocks, index, kept);
        }
    }

    private InputException Unknown(float code) => File.Error(Invariant(
        $"has the code {code}, which is no class of {Legend.Id}. Check {CoverLegend.Flag}, and resample classes only by nearest neighbour."));

    /// <summary>Tiles at the right and bottom edges are padded beyond the raster.</summary>
    private (int Top, int Rows, int Columns) Extent(int index)
    {
        var (top, left) = (index / layout.BlocksAcross * layout.BlockRows, index % layout.BlocksAcross * layout.BlockColumns);
        return (top, Math.Min(layout.BlockRows, layout.Rows - top), Math.Min(layout.BlockColumns, layout.Columns - left));
    }

    /// <summary>Tries blocks from all over the file until just one legend has all their codes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CoverLegend Recognise()
    {
        // A prime above the most blocks: its multiples visit each block once, in a scattered order.
        const long Scatter = 1_618_033;
        var (worldCover, mapBiomas) = (true, true);
        var tries = Math.Clamp(MostSamplesTried / (layout.BlockRows * layout.BlockColumns), 1, blocks.Length);
        for (var tried = 0; tried < tries && (tried < FewestBlocksTried || (worldCover && mapBiomas)); tried++)
        {
            var index = (int)(((blocks.Length / 2) + (tried * Scatter)) % blocks.Length);
            var (codes, (_, rows, columns)) = (reader.ReadBlock(index), Extent(index));
            for (var row = 0; row < rows; row++)
            {
                foreach (var code in codes.AsSpan(row * layout.BlockColumns, columns))
                {
                    (worldCover, mapBiomas) = (worldCover && CoverLegend.WorldCover[code] is not null, mapBiomas && CoverLegend.MapBiomas[code] is not null);
                }
            }
        }

        return (worldCover, mapBiomas) switch
        {
            (true, false) => CoverLegend.WorldCover,
            (false, true) => CoverLegend.MapBiomas,
            (true, true) => throw File.Error($"has codes that mean one thing in ESA WorldCover and another in MapBiomas. Say which it is with {CoverLegend.Flag} worldcover or mapbiomas."),
            _ => throw File.Error("has codes that fit neither ESA WorldCover nor MapBiomas. Give the classes of one of them, resampled only by nearest neighbour."),
        };
    }
}
