namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <param name="Dashes">Lengths of dash and gap in turn, in points; null for a solid line.</param>
internal sealed record Pen(Colour Colour, double Width, double[]? Dashes = null)
{
    public static Pen Hairline { get; } = new(Palette.Rule, 0.4);
}
