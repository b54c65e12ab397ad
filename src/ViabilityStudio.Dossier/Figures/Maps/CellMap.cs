using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Areas;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Figures.Maps;

/// <summary>Classed cells over the relief, with the protected contours that bound them and the stations that take part.</summary>
internal sealed class CellMap : IFigure
{
    private const double AxisHeight = 18;
    private const double FarthestKm = 300;
    private const double Cover = 0.78;
    private const double LevelGround = 235;

    private readonly IReadOnlyList<MappedStation> stations;
    private readonly IReadOnlyList<CellRaster> rasters;
    private readonly IReadOnlyList<CellKey> keys;
    private readonly Phrasebook words;
    private readonly double side;
    private readonly MapView view;
    private readonly ShadedRelief relief;
    private readonly Legend legend = new(2);

    /// <param name="keys">Where rasters overlap, the earliest key shows.</param>
    /// <param name="side">Of the square map, in points.</param>
    public CellMap(IReadOnlyList<MappedStation> stations, IReadOnlyList<CellRaster> rasters, IReadOnlyList<CellKey> keys, ITerrain terrain, Phrasebook words, double side)
    {
        (this.stations, this.rasters, this.keys, this.words, this.side) = (stations, rasters, keys, words, side);
        var outlines = stations.Where(mapped => mapped.IsWanted).SelectMany(mapped => mapped.Station.Contours[0].Outline(mapped.Station.Location)).ToList();
        view = MapView.Holding(stations[0].Station.Location, outlines, FarthestKm);
        relief = new ShadedRelief(terrain, view);
        foreach (var key in keys)
        {
            legend.Area(key.Meaning, key.Colour.Faded(Cover), Pen.Hairline);
        }

        legend.Line(words.Term(ContourKind.Protected), MapSymbols.NeighbourProtected).Symbol(words.Text("map.proposed"), MapSymbols.ProposedStation);
        if (stations.Any(mapped => !mapped.IsOwn))
        {
            legend.Symbol(words.Text("map.tested"), MapSymbols.TestedNeighbour);
        }
    }

    public double Height => side + AxisHeight + legend.Height;

    public void Draw(ICanvas canvas, Box box)
    {
        var square = box with { Width = side, Height = side };
        var furniture = new MapFurniture(view, square, words);
        var labels = new LabelPlacer(square);
        labels.Reserve(furniture.ScaleBox);
        labels.Reserve(furniture.NorthBox);
        using (var image = relief.Paint())
        {
            PaintCells(image);
            canvas.Raster(image, square);
        }

        furniture.DrawGraticule(canvas, labels);
        canvas.Clipped(square, () =>
        {
            foreach (var station in stations.Where(mapped => mapped.IsWanted).Select(mapped => mapped.Station))
            {
                canvas.Polygon(null, MapSymbols.NeighbourProtected, [.. station.Contours[0].Outline(station.Location).Select(place => view.Project(place, square))]);
            }

            furniture.DrawScaleAndNorth(canvas);
            foreach (var mapped in stations.Where(mapped => square.Holds(view.Project(mapped.Station.Location, square))))
            {
                var at = view.Project(mapped.Station.Location, square);
                (mapped.IsOwn ? MapSymbols.ProposedStation : (Action<ICanvas, Drawing.Point>)MapSymbols.TestedNeighbour)(canvas, at);
                labels.Reserve(Box.Around(at, 5));
                labels.Draw(canvas, mapped.Label, at, new TextStyle(8, mapped.IsOwn ? Palette.Accent : Palette.Ink, Bold: true), 7.5);
            }
        });
        canvas.Polygon(null, new Pen(Palette.Ink, 0.5), square.Corners);
        legend.Draw(canvas, box with { Top = square.Bottom + AxisHeight, Height = legend.Height });
    }

    /// <summary>The relief's shading shows through the colour.</summary>
    private static byte Mix(byte ground, byte colour) => (byte)double.Lerp(ground, Math.Min(255, colour * (0.35 + (0.65 * ground / LevelGround))), Cover);

    private void PaintCells(Image<Rgb24> image)
    {
        var cells = rasters.Select(raster => (raster.Grid, Values: raster.Unpack())).ToList();
        var rankOf = Enumerable.Range(0, 256).Select(value => keys.TakeWhile(key => key.Value != value).Count()).ToArray();
        foreach (var (column, row, place) in view.Pixels(image.Width))
        {
            var rank = keys.Count;
            foreach (var (grid, values) in cells)
            {
                rank = grid.IndexOf(place.Latitude, place.Longitude) is >= 0 and var cell ? Math.Min(rank, rankOf[values[cell]]) : rank;
            }

            if (rank < keys.Count)
            {
                var (ground, colour) = (image[column, row], keys[rank].Colour);
                image[column, row] = new Rgb24(Mix(ground.R, colour.Red), Mix(ground.G, colour.Green), Mix(ground.B, colour.Blue));
            }
        }
    }

    /// <param name="IsWanted">Whether its protected area is what the map classes.</param>
    /// <param name="IsOwn">Whether it is a station of the request.</param>
    internal sealed record MappedStation(StationResult Station, string Label, bool IsWanted, bool IsOwn);

    internal sealed record CellKey(byte Value, string Meaning, Colour Colour);
}
