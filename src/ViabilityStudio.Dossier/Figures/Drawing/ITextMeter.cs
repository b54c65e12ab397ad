namespace ViabilityStudio.Dossier.Figures.Drawing;

internal interface ITextMeter
{
    /// <summary>Of one line, in points.</summary>
    double Width(string text, TextStyle style);
}
