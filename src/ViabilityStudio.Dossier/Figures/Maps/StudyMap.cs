using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Dossier.Figures.Maps;

/// <summary>The stations, contours and test points of a study over its relief, with a legend.</summary>
internal sealed class StudyMap : IFigure
{
    private const double AxisHeight = 18;
    private const int MostLabels = 18;

    private readonly MapContent content;
    private readonly Phrasebook words;
    private readonly double side;
    private readonly ShadedRelief relief;
    private readonly Legend legend;

    /// <param name="side">Of the square map, in points.</param>
    public StudyMap(MapContent content, ITerrain terrain, Phrasebook words, double side)
    {
        (this.content, this.words, this.side) = (content, words, side);
        relief = new ShadedRelief(terrain, content.View);
        legend = MapLegend.Of(content, relief, words);
    }

    public double Height => side + AxisHeight + legend.Height;

    public static string OwnLabel(StationResult station, Phrasebook words) =>
        $"{(string.IsNullOrWhiteSpace(station.Municipality) ? words.Text("map.proposed") : UserText.Clip(station.Municipality, 28))} ({words.Number(station.Channel, 0)})";

    public void Draw(ICanvas canvas, Box box)
    {
        var square = box with { Width = side, Height = side };
        var furniture = new MapFurniture(content.View, square, words);
        var labels = new LabelPlacer(square);
        labels.Reserve(furniture.ScaleBox);
        labels.Reserve(furniture.NorthBox);
        using (var image = relief.Paint())
        {
            canvas.Raster(image, square);
        }

        furniture.DrawGraticule(canvas, labels);
        canvas.Clipped(square, () =>
        {
            DrawContours(canvas, square);
            furniture.DrawScaleAndNorth(canvas);
            DrawSymbols(canvas, square, labels);
            DrawLabels(canvas, square, labels);
        });
        canvas.Polygon(null, new Pen(Palette.Ink, 0.5), square.Corners);
        legend.Draw(canvas, box with { Top = square.Bottom + AxisHeight, Height = legend.Height });
    }

    private void DrawContours(ICanvas canvas, Box square)
    {
        void Draw(Contour contour, GeoPoint station, Pen pen, Colour? fill = null) =>
            canvas.Polygon(fill, pen, [.. contour.Outline(station).Select(place => content.View.Project(place, square))]);

        foreach (var neighbour in content.WithProtectedContour.Reverse())
        {
            Draw(neighbour.Station.Contours[0], neighbour.Station.Location, neighbour.Outcome == Outcome.Clear ? MapSymbols.ClearProtected : MapSymbols.NeighbourProtected);
        }

        foreach (var (station, contour) in content.InterferingContours)
        {
            Draw(contour, station, MapSymbols.NeighbourInterfering);
        }

        foreach (var member in content.Members)
        {
            Draw(member.Contours[0], member.Location, MapSymbols.Proposed(ContourKind.Protected), Palette.Accent.Faded(0.08));
        }

        foreach (var contour in content.OwnContours)
        {
            Draw(contour, content.Station.Location, MapSymbols.Proposed(contour.Kind), contour.Kind == ContourKind.Protected ? Palette.Accent.Faded(0.08) : null);
        }
    }

    private void DrawSymbols(ICanvas canvas, Box square, LabelPlacer labels)
    {
        void Draw(GeoPoint place, Action<ICanvas, Point> symbol, double reach)
        {
            var at = content.View.Project(place, square);
            if (square.Holds(at))
            {
                symbol(canvas, at);
                labels.Reserve(Box.Around(at, reach));
            }
        }

        foreach (var point in content.Points.Select(point => point.Result).OrderBy(point => point.Fails))
        {
            Draw(point.Location, point.Fails ? MapSymbols.FailingPoint : MapSymbols.PassingPoint, 2.5);
        }

        foreach (var neighbour in content.Neighbours.Select(neighbour => neighbour.Result).Reverse())
        {
            Draw(neighbour.Station.Location, neighbour.Outcome == Outcome.Clear ? MapSymbols.ClearNeighbour : MapSymbols.TestedNeighbour, 3.5);
        }

        foreach (var own in content.Members.Append(content.Station))
        {
            Draw(own.Location, MapSymbols.ProposedStation, 5);
        }
    }

    private void DrawLabels(ICanvas canvas, Box square, LabelPlacer labels)
    {
        Point At(GeoPoint place) => content.View.Project(place, square);
        void Draw(string text, GeoPoint place, TextStyle style, double gap) => labels.Draw(canvas, canvas.Shorten(text, style, 130), At(place), style, gap);

        Draw(OwnLabel(content.Station, words), content.Station.Location, new TextStyle(8.5, Palette.Accent, Bold: true), 7.5);
        foreach (var member in content.Members)
        {
            Draw(Station.Tag(member.Id), member.Location, new TextStyle(7.5, Palette.Accent, Bold: true), 7.5);
        }

        foreach (var neighbour in content.Neighbours.Where(neighbour => square.Holds(At(neighbour.Result.Station.Location))).Take(MostLabels))
        {
            var clear = neighbour.Result.Outcome == Outcome.Clear;
            Draw(neighbour.Label, neighbour.Result.Station.Location, new TextStyle(7, clear ? Palette.Muted : Palette.Ink, Bold: !clear), 5.5);
        }

        var failing = content.Points.Where(point => content.IsClose && point.Result.Fails && square.Holds(At(point.Result.Location)));
        foreach (var point in TestedPoint.Worst(failing, MostLabels))
        {
            Draw($"[{words.Number(point.Neighbour.Number, 0)}] {point.Result.Label}", point.Result.Location, new TextStyle(6.2, Palette.Failure), 4.2);
        }
    }
}
