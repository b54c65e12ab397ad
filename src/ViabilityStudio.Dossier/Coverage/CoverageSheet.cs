using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Figures.Maps;
using ViabilityStudio.Dossier.Figures.Pixels;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Formats.Rasters;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Dossier.Coverage;

/// <summary>A coverage map as one picture: the title above, the legend and the facts beside it, and the assumptions below.</summary>
/// <param name="towns">Those whose seats may be named on the map.</param>
internal sealed class CoverageSheet(CoverageReport report, CoverageGround ground, IReadOnlyList<Municipality> towns, Phrasebook words)
{
    private const double Scale = 2.5;
    private const double Margin = 20;
    private const double PanelWidth = 164;
    private const double FactHeight = 13;
    private const int MostTowns = 24;
    private const int MostNoteLines = 3;

    private static readonly Box Frame = new(Margin, 44, CoverageGround.Pixels / Scale, CoverageGround.Pixels / Scale);
    private static readonly double Width = Frame.Right + 18 + PanelWidth + Margin;
    private static readonly TextStyle Fact = new(8.5, Palette.Ink);
    private static readonly TextStyle Footnote = new(7.2, Palette.Muted);

    private readonly CoverageWords said = new(report, words);

    /// <param name="classes">Of <see cref="FieldClasses"/>, one for each cell.</param>
    public PalettedImage Paint(byte[] classes)
    {
        var notes = GlyphMeter.Shared.Wrap(string.Join(' ', report.Assumptions.Select(note => note.Text)), Footnote, Width - (2 * Margin), MostNoteLines * report.Assumptions.Count);
        var notesTop = new Point(Margin, Frame.Bottom + 18);
        var canvas = new PixelCanvas(Width, notesTop.Y + (notes.Count * Footnote.LineHeight) + 14, Scale, CoveragePalette.Colours);
        var title = new TextStyle(15, Palette.Accent, Bold: true);
        canvas.Text(canvas.Shorten(said.Title, title, Width - (2 * Margin)), new Point(Margin, 31), title);
        ground.Paint(classes, canvas.Picture, (int)(Frame.Left * Scale), (int)(Frame.Top * Scale));
        DrawOverMap(canvas);
        DrawPanel(canvas, new Box(Width - Margin - PanelWidth, Frame.Top, PanelWidth, Frame.Height));
        canvas.Lines(notes, notesTop, Footnote);
        return canvas.Picture;
    }

    private static double DrawFacts(ICanvas canvas, Box box, string heading, IEnumerable<(string Label, string Value)> facts)
    {
        canvas.Line(new Pen(Palette.Rule, 0.4), new Point(box.Left, box.Top + 11), new Point(box.Right, box.Top + 11));
        var baseline = box.Top + 26;
        canvas.Text(heading, new Point(box.Left, baseline), Fact with { Bold = true, Colour = Palette.Accent });
        foreach (var (label, value) in facts)
        {
            baseline += FactHeight;
            canvas.Text(label, new Point(box.Left, baseline), Fact with { Colour = Palette.Muted });
            canvas.Text(canvas.Shorten(value, Fact, box.Width - canvas.Width(label, Fact) - 6), new Point(box.Right, baseline), Fact.RightAligned);
        }

        return baseline;
    }

    /// <summary>White with a dark rim, which stands out on every class.</summary>
    private static void DrawStation(ICanvas canvas, Point at, double reach)
    {
        canvas.Polygon(Palette.Ink, null, Triangle(reach + 1.8));
        canvas.Polygon(Palette.Paper, null, Triangle(reach));

        Point[] Triangle(double size) => [at.Towards(0, size), at.Towards(120, size), at.Towards(240, size)];
    }

    private void DrawOverMap(ICanvas canvas)
    {
        var (view, labels) = (ground.View, new LabelPlacer(Frame));
        var furniture = new MapFurniture(view, Frame, words);
        labels.Reserve(furniture.ScaleBox);
        labels.Reserve(furniture.NorthBox);
        furniture.DrawGraticule(canvas, labels);
        canvas.Circle(null, new Pen(Palette.Muted, 0.6), Frame.Centre, Frame.Width * report.Settings.RadiusKm / view.WidthKm);

        var stations = report.Stations.Select(site => new Mark(site.Id, view.Project(new GeoPoint(site.Latitude, site.Longitude), Frame))).Where(mark => Frame.Holds(mark.At)).ToList();
        stations.ForEach(mark => labels.Reserve(Box.Around(mark.At, 6)));
        var seats = Seats();
        foreach (var seat in seats)
        {
            labels.Reserve(Box.Around(seat.At, 2));
            canvas.Circle(Palette.Ink, new Pen(Palette.Paper, 0.5), seat.At, 1.8);
        }

        foreach (var station in stations)
        {
            DrawStation(canvas, station.At, station.Name == Station.ProposedId ? 5 : 3.5);
            if (station.Name != Station.ProposedId)
            {
                labels.Draw(canvas, Station.Tag(station.Name), station.At, Fact with { Bold = true }, 7);
            }
        }

        seats.ForEach(seat => labels.Draw(canvas, UserText.Clip(seat.Name, 32), seat.At, Fact with { Size = 7.2 }, 3));
        furniture.DrawScaleAndNorth(canvas);
        canvas.Polygon(null, new Pen(Palette.Ink, 0.8), Frame.Corners);
    }

    /// <summary>The most populous towns in view, less any that would crowd a larger one.</summary>
    private List<Mark> Seats()
    {
        const double Room = 34;
        List<Mark> seats = [];
        var inner = Box.Around(Frame.Centre, (Frame.Width / 2) - 12);
        foreach (var town in towns.Where(town => GreatCircle.DistanceKm(town.Seat, ground.View.Centre) < ground.View.WidthKm).OrderByDescending(town => town.Residents ?? 0))
        {
            var at = ground.View.Project(town.Seat, Frame);
            if (seats.Count < MostTowns && inner.Holds(at) && !seats.Exists(seat => double.Hypot(seat.At.X - at.X, seat.At.Y - at.Y) < Room))
            {
                seats.Add(new Mark(town.Name, at));
            }
        }

        return seats;
    }

    private void DrawPanel(ICanvas canvas, Box panel)
    {
        var legend = new FieldLegend(report, words, forOverlay: false);
        legend.Draw(canvas, panel);
        var symbol = new Point(panel.Left + 13, panel.Top + legend.Height + 14);
        DrawStation(canvas, symbol, 5);
        canvas.Text(words.Text("coverageMap.station"), symbol.Moved(20, Fact.Drop - 1), Fact);
        var top = DrawFacts(canvas, panel with { Top = symbol.Y + 4 }, words.Text("coverageMap.result"), said.ResultFacts());
        top = DrawFacts(canvas, panel with { Top = top }, words.Text(report.Stations.Count > 1 ? "coverageMap.mainStation" : "coverageMap.station"), said.StationFacts(report.Stations[0]));
        DrawFacts(canvas, panel with { Top = top }, words.Text("coverageMap.method"), said.MethodFacts());
        canvas.Text(canvas.Shorten(words.Text("coverageMap.projection"), TextStyle.Small, panel.Width), new Point(panel.Left, panel.Bottom), TextStyle.Small);
    }

    private sealed record Mark(string Name, Point At);
}
