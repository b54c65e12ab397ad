using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Figures.Plots;

/// <summary>A path's ground raised by the Earth's bulge, so that every ray is a straight line.</summary>
internal sealed class ProfilePlot(PathResult path, Profile profile, Phrasebook words) : IFigure
{
    private const int CurveSteps = 40;
    private const int MostGroundColumns = 400;
    private const double NeededClearance = 0.6;

    private static readonly Colour Ground = Colour.Hex(0xDDD6C6);
    private static readonly Colour Earth = Colour.Hex(0xB5AC98);
    private static readonly Colour Zone = Palette.Accent.Faded(0.13);
    private static readonly Pen GroundPen = new(Colour.Hex(0x5E5646), 0.5);
    private static readonly Pen DirectPen = new(Palette.Accent, 1);
    private static readonly Pen ClearancePen = new(Palette.Accent, 0.5, [1, 1.5]);
    private static readonly Pen SubRayPen = new(Palette.Failure, 0.6, [3.5, 1.8]);

    public double Height => 150;

    private double LengthKm => Math.Max(profile.LengthKm, 1e-6);

    private double StartM => profile.HeightsM[0] + path.TransmitterHeightM;

    private double EndM => profile.HeightsM[^1] + path.ReceiverHeightM;

    public static Legend Legend(Phrasebook words) => new Legend(3)
        .Area(words.Text("profile.ground"), Ground, GroundPen)
        .Area(words.Text("profile.bulge"), Earth, null)
        .Line(words.Text("profile.ray"), DirectPen)
        .Area(words.Text("profile.fresnel"), Zone, null)
        .Line(words.Text("profile.clearance"), ClearancePen)
        .Line(words.Text("profile.subRay"), SubRayPen);

    public void Draw(ICanvas canvas, Box box)
    {
        var area = new Box(box.Left + 24, box.Top + 10, box.Width - 28, box.Height - 23);
        var ground = Outline();
        var evenKm = Enumerable.Range(0, CurveSteps + 1).Select(step => LengthKm * (1 - double.CosPi((double)step / CurveSteps)) / 2).ToArray();
        var lowestM = Math.Min(profile.HeightsM.Min(), evenKm.Min(km => RayM(km) - FresnelM(km)));
        var highestM = Math.Max(ground.Max(sample => sample.HeightM), evenKm.Max(km => RayM(km) + FresnelM(km)));
        var heights = Ticks.Spanning(lowestM, highestM + (0.1 * (highestM - lowestM)), 6);
        Point At(double km, double heightM) => new(area.Left + (area.Width * km / LengthKm), area.Bottom - (area.Height * heights.Share(heightM)));
        Point[] Curve(Func<double, double> heightM) => Array.ConvertAll(evenKm, km => At(km, heightM(km)));

        DrawAxes(canvas, area, heights);
        var surface = ground.ConvertAll(sample => At(sample.Km, sample.HeightM));
        canvas.Polygon(Ground, null, [.. surface, new(area.Right, area.Bottom), new(area.Left, area.Bottom)]);
        canvas.Polygon(Earth, null, Curve(km => heights.First + BulgeM(km)));
        canvas.Line(GroundPen, surface);
        canvas.Polygon(Zone, null, [.. Curve(km => RayM(km) + FresnelM(km)), .. Enumerable.Reverse(Curve(km => RayM(km) - FresnelM(km)))]);
        canvas.Line(ClearancePen, Curve(km => RayM(km) - (NeededClearance * FresnelM(km))));
        canvas.Line(DirectPen, At(0, StartM), At(LengthKm, EndM));
        DrawObstacles(canvas, area, At);
        canvas.Polygon(null, new Pen(Palette.Muted, 0.4), area.Corners);
        foreach (var (foot, top) in new[] { (surface[0], At(0, StartM)), (surface[^1], At(LengthKm, EndM)) })
        {
            canvas.Line(new Pen(Palette.Ink, 1.4), foot, top);
            canvas.Circle(Palette.Ink, null, top, 1.8);
        }
    }

    private void DrawAxes(ICanvas canvas, Box area, Ticks heights)
    {
        var style = TextStyle.Small with { Size = 6.3 };
        foreach (var heightM in heights.Values)
        {
            var y = area.Bottom - (area.Height * heights.Share(heightM));
            canvas.Line(Pen.Hairline with { Width = 0.25 }, new Point(area.Left, y), new Point(area.Right, y));
            canvas.Text(words.Number(heightM, heights.Decimals), new Point(area.Left - 4, y + style.Drop), style.RightAligned);
        }

        var distances = Ticks.Spanning(0, LengthKm, 9);
        foreach (var km in distances.Values.Where(km => km <= LengthKm))
        {
            var foot = new Point(area.Left + (area.Width * km / LengthKm), area.Bottom);
            canvas.Line(new Pen(Palette.Muted, 0.4), foot, foot.Moved(0, 2));
            if (foot.X < area.Right - 18)
            {
                canvas.Text(words.Number(km, distances.Decimals), foot.Moved(0, 9), style.Centred);
            }
        }

        canvas.Text("km", new Point(area.Right, area.Bottom + 9), style.RightAligned);
        canvas.Text("m", new Point(area.Left - 4, area.Top - 5), style.RightAligned);
        canvas.Text(words.Text("profile.transmitter"), new Point(area.Left, area.Top - 3), style);
        canvas.Text(words.Text("profile.receiver"), new Point(area.Right, area.Top - 3), style.RightAligned);
    }

    private void DrawObstacles(ICanvas canvas, Box area, Func<double, double, Point> at)
    {
        const double SameKm = 1e-3;
        Point End(double km) => at(km, km < SameKm ? StartM : km > LengthKm - SameKm ? EndM : GroundM(km));

        var labels = new LabelPlacer(area);
        foreach (var obstacle in path.Loss.Obstacles)
        {
            var (from, to, top) = (End(obstacle.RayFromKm), End(obstacle.RayToKm), at(obstacle.DistanceKm, GroundM(obstacle.DistanceKm)));
            if (obstacle.RayFromKm > SameKm || obstacle.RayToKm < LengthKm - SameKm)
            {
                canvas.Line(SubRayPen, from, to);
            }

            canvas.Line(new Pen(Palette.Ink, 0.7), top, at(obstacle.DistanceKm, GroundM(obstacle.DistanceKm) - obstacle.HeightAboveRayM));
            canvas.Circle(Palette.Ink, null, top, 1.3);
        }

        foreach (var (index, obstacle) in path.Loss.Obstacles.Index())
        {
            labels.Draw(canvas, words.Number(index + 1, 0), at(obstacle.DistanceKm, GroundM(obstacle.DistanceKm)), new TextStyle(6.3, Palette.Ink, Bold: true), gap: 2.5);
        }
    }

    /// <summary>The ground, thinned on long paths to the lowest and highest sample of each column, so that no top is lost.</summary>
    private List<(double Km, double HeightM)> Outline()
    {
        var samples = profile.HeightsM.Select((heightM, index) => (Km: LengthKm * index / profile.Steps, HeightM: heightM + BulgeM(LengthKm * index / profile.Steps))).ToList();
        return samples.Count <= 2 * MostGroundColumns
            ? samples
            :
            [
                samples[0],
                .. samples.Chunk((samples.Count / MostGroundColumns) + 1)
                    .SelectMany(column => new[] { column.MinBy(sample => sample.HeightM), column.MaxBy(sample => sample.HeightM) }.OrderBy(sample => sample.Km)),
                samples[^1],
            ];
    }

    private double GroundM(double km)
    {
        var position = Math.Clamp(km / LengthKm, 0, 1) * profile.Steps;
        var index = Math.Min((int)position, profile.Steps - 1);
        return double.Lerp(profile.HeightsM[index], profile.HeightsM[index + 1], position - index) + BulgeM(km);
    }

    private double BulgeM(double km) => PathGeometry.BulgeM(km, LengthKm - km, path.KFactor);

    private double RayM(double km) => double.Lerp(StartM, EndM, km / LengthKm);

    private double FresnelM(double km) => PathGeometry.FresnelRadiusM(km, Math.Max(0, LengthKm - km), path.FrequencyMhz);
}
