using ViabilityStudio.Formats.Downloads;
using ViabilityStudio.Formats.Relief;
using ViabilityStudio.Formats.Relief.Srtm;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Workflow.Inputs;

namespace ViabilityStudio.Workflow.Data;

/// <summary>Fills a folder with the tiles that it lacks. They are stored plain, the form that is quickest to read.</summary>
internal sealed class TerrainFetch
{
    /// <summary>About 5 GB at 1″.</summary>
    public const int MostTiles = 200;

    public const double MostRadiusKm = 500;

    private const int Radials = 1440;
    private const int Rings = 50;

    private readonly TileServer server;
    private readonly HashSet<TileId> seen = [];
    private readonly List<TileId> fetched = [];
    private readonly List<(TileId Tile, DownloadException Error)> notFound = [];

    public TerrainFetch(string folder, TileServer server)
    {
        Folder = string.IsNullOrWhiteSpace(folder) || File.Exists(folder)
            ? throw new InputException($"--terrain: tiles are downloaded into a folder, and \"{folder}\" is not one. Give a folder, which need not exist yet.")
            : folder;
        this.server = server;
    }

    public string Folder { get; }

    public IReadOnlyList<TileId> Fetched => fetched;

    /// <summary>Needed, and there already.</summary>
    public IReadOnlyList<TileId> Present => [.. seen.Except(fetched).Except(notFound.Select(failure => failure.Tile)).OrderBy(tile => tile.Name, StringComparer.Ordinal)];

    /// <summary>The squares that a circle reaches, but for those in which rasters cover its part.</summary>
    public Task AroundAsync(GeoPoint site, double radiusKm, CancellationToken cancellation)
    {
        var places = Azimuth.Evenly(Radials).Select(azimuthDeg => new Ray(site, azimuthDeg)).SelectMany(_ => Enumerable.Range(0, Rings + 1), (ray, ring) => ray.At(radiusKm * ring / Rings));
        var squares = places.GroupBy(place => TileId.Holding(place.Latitude, place.Longitude));
        ILookup<bool, TileId> covered;
        using (var terrain = TerrainLibrary.OpenOrEmpty(Folder))
        {
            covered = squares.ToLookup(square => !Tiles(terrain, square.Key).Any() && square.All(place => terrain.Spans(place.Latitude, place.Longitude)), square => square.Key);
        }

        seen.UnionWith(covered[true]);
        return TilesAsync(covered[false], cancellation);
    }

    /// <summary>A tile that is there is skipped, unless it is damaged.</summary>
    public async Task TilesAsync(IEnumerable<TileId> tiles, CancellationToken cancellation)
    {
        var asked = tiles.Distinct().Except(fetched).Except(notFound.Select(failure => failure.Tile)).OrderBy(tile => tile.Name, StringComparer.Ordinal).ToList();
        seen.UnionWith(asked);
        using (var terrain = TerrainLibrary.OpenOrEmpty(Folder))
        {
            asked.RemoveAll(tile => Tiles(terrain, tile).Any(IsSound));
        }

        if (fetched.Count + asked.Count > MostTiles)
        {
            throw new InputException($"This needs more than {MostTiles} new tiles, the most that one command fetches. Fetch a smaller area at a time.");
        }

        foreach (var tile in asked)
        {
            try
            {
                var bytes = await server.GetAsync(tile, cancellation);
                WholeFile.Write(Path.Combine(Folder, tile.Name + ".hgt"), stream => stream.Write(bytes));
                fetched.Add(tile);
            }
            catch (DownloadException error) when (error.NotFound)
            {
                notFound.Add((tile, error));
            }
        }
    }

    /// <summary>Fetches what some work lacks until it lacks nothing, since each tile may lead it to others.</summary>
    public async Task UntilEnoughAsync(Func<ITerrain, IReadOnlyList<TileId>> lacking, CancellationToken cancellation)
    {
        while (true)
        {
            IReadOnlyList<TileId> tiles;
            using (var terrain = TerrainLibrary.OpenOrEmpty(Folder))
            {
                tiles = lacking(terrain);
            }

            var before = fetched.Count;
            await TilesAsync(tiles, cancellation);
            if (fetched.Count == before)
            {
                return;
            }
        }
    }

    /// <exception cref="MissingDataException">The server did not have some of the tiles.</exception>
    public void RequireAll()
    {
        if (notFound.Count > 0)
        {
            throw new MissingDataException(
                $"The server has no {string.Join(", ", notFound.Select(failure => failure.Tile.Name))}, and a missing tile is never taken for sea. "
                + $"The tiles that it had are stored ({fetched.Count}). {notFound[0].Error.Message}");
        }
    }

    private static IEnumerable<HgtTile> Tiles(TerrainFolder terrain, TileId id) => terrain.Sheets.OfType<HgtTile>().Where(tile => tile.Id == id);

    private static bool IsSound(HgtTile tile)
    {
        try
        {
            tile.HeightWithinM(0, 0);
            return true;
        }
        catch (InputException error) when (error.InnerException is not (IOException or UnauthorizedAccessException))
        {
            return false;
        }
    }
}
