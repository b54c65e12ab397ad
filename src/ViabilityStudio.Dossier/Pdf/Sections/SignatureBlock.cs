using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Dossier.Pdf.Sections;

/// <summary>The responsible engineer's fields. The date and the signature are always left for the pen.</summary>
internal sealed class SignatureBlock(Engineer? engineer, Phrasebook words) : IFigure
{
    public double Height => 142;

    public void Draw(ICanvas canvas, Box box)
    {
        void Field(string key, string? value, double left, double width, double top, double height)
        {
            var field = new Box(box.Left + (left * box.Width), box.Top + top, width * box.Width, height);
            var style = new TextStyle(9.3, Palette.Ink);
            canvas.Polygon(null, new Pen(Palette.Muted, 0.5), field.Corners);
            canvas.Text(words.Text(key), new Point(field.Left + 5, field.Top + 10), TextStyle.Small);
            canvas.Lines(canvas.Wrap(UserText.Clip(value ?? "", 300), style, field.Width - 10, 2), new Point(field.Left + 5, field.Top + 13), style);
        }

        Field("fact.engineer", engineer?.Name, 0, 1, 2, 40);
        Field("fact.crea", engineer?.Crea, 0, 0.4, 42, 40);
        Field("fact.art", engineer?.Art, 0.4, 0.6, 42, 40);
        Field("signature.date", null, 0, 0.4, 82, 58);
        Field("signature.signature", null, 0.4, 0.6, 82, 58);
    }
}
