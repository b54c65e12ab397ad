using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Figures.Pixels;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Formats.Rasters;

namespace ViabilityStudio.Dossier.Coverage;

/// <summary>The classes of field, the strongest at the top, parted by a line at the threshold.</summary>
/// <param name="forOverlay">Whether it explains <see cref="FieldClasses.Overlay"/>, where the weakest class is clear and no data is plain grey.</param>
internal sealed class FieldLegend(CoverageReport report, Phrasebook words, bool forOverlay) : IFigure
{
    private const double RowHeight = 14;
    private const double HeadingHeight = 16;
    private const double ThresholdHeight = 18;
    private const double SwatchWidth = 26;

    private static readonly TextStyle Label = new(8.5, Palette.Ink);
    private static readonly Pen Outline = new(Palette.Muted, 0.4);

    public double Height => HeadingHeight + ThresholdHeight + (RowHeight * (FieldClasses.Count - FieldClasses.Weakest)) + (HasGaps ? RowHeight + 4 : 0);

    private bool HasGaps => report.AreaKm2.NoData > 0;

    /// <summary>On a card of its own.</summary>
    public PalettedImage Paint()
    {
        const double Margin = 9;
        const double Width = 150;
        var canvas = new PixelCanvas(Width + (2 * Margin), Height + (2 * Margin), 1.5, CoveragePalette.Colours);
        Draw(canvas, new Box(Margin, Margin, Width, Height));
        return canvas.Picture;
    }

    public void Draw(ICanvas canvas, Box box)
    {
        var (classes, said) = (new FieldClasses(report.Settings.ThresholdDbuvm), new CoverageWords(report, words));
        var bold = Label with { Bold = true };
        canvas.Text(canvas.Shorten(said.FieldHeading, bold, box.Width), new Point(box.Left, box.Top + 8), bold with { Colour = Palette.Accent });
        var top = box.Top + HeadingHeight;
        for (int fieldClass = FieldClasses.Strongest; fieldClass >= FieldClasses.Weakest; fieldClass--)
        {
            var isClear = forOverlay && fieldClass == FieldClasses.Weakest;
            Row(canvas, new Point(box.Left, top), isClear ? Palette.Paper : FieldClasses.ColourOf(fieldClass), classes.Range(fieldClass, words.Numerals));
            top += RowHeight;
            if (fieldClass == FieldClasses.FirstCovered)
            {
                var middle = new Point(box.Left, top + (ThresholdHeight / 2));
                canvas.Line(new Pen(Palette.Ink, 1.6), middle, middle.Moved(SwatchWidth, 0));
                canvas.Text(said.Threshold, middle.Moved(SwatchWidth + 7, Label.Drop), bold);
                top += ThresholdHeight;
            }
        }

        if (HasGaps)
        {
            DrawNoData(canvas, new Box(box.Left, top + 4, SwatchWidth, RowHeight));
        }
    }

    private static void Row(ICanvas canvas, Point corner, Colour colour, string meaning)
    {
        canvas.Polygon(colour, Outline, new Box(corner.X, corner.Y, SwatchWidth, RowHeight).Corners);
        canvas.Text(meaning, corner.Moved(SwatchWidth + 7, (RowHeight / 2) + Label.Drop), Label);
    }

    private void DrawNoData(ICanvas canvas, Box swatch)
    {
        var grey = FieldClasses.ColourOf(FieldClasses.NoData);
        Row(canvas, new Point(swatch.Left, swatch.Top), forOverlay ? grey : Palette.Paper, words.Text("coverageMap.noData"));
        if (forOverlay)
        {
            return;
        }

        canvas.Clipped(swatch, () =>
        {
            for (var x = swatch.Left; x < swatch.Right + swatch.Height; x += 4.8)
            {
                canvas.Line(new Pen(grey, 0.6), new Point(x, swatch.Top), new Point(x - swatch.Height, swatch.Bottom));
            }
        });
    }
}
