namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <param name="Size">In points.</param>
internal readonly record struct TextStyle(double Size, Colour Colour, bool Bold = false, Align Align = Align.Left)
{
    /// <summary>For ticks, legends and notes.</summary>
    public static TextStyle Small { get; } = new(6.8, Palette.Muted);

    public double LineHeight => Size * 1.32;

    /// <summary>How far below the middle of a line its baseline lies.</summary>
    public double Drop => Size * 0.35;

    public TextStyle Centred => this with { Align = Align.Centre };

    public TextStyle RightAligned => this with { Align = Align.Right };
}
