namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <summary>Figures that share a box's width equally.</summary>
internal sealed class SideBySide(params IFigure[] figures) : IFigure
{
    public double Height => figures.Max(figure => figure.Height);

    public void Draw(ICanvas canvas, Box box)
    {
        var width = box.Width / figures.Length;
        foreach (var (index, figure) in figures.Index())
        {
            figure.Draw(canvas, box with { Left = box.Left + (index * width), Width = width });
        }
    }
}
