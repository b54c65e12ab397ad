namespace ViabilityStudio.Dossier.Figures.Drawing;

internal readonly record struct Colour(byte Red, byte Green, byte Blue, double Opacity = 1)
{
    public static Colour Hex(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);

    public Colour Faded(double opacity) => this with { Opacity = opacity };
}
