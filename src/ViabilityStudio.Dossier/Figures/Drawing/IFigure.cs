namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <summary>Something drawn in a box whose width the page chooses.</summary>
internal interface IFigure
{
    double Height { get; }

    void Draw(ICanvas canvas, Box box);
}
