using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Figures.Pixels;

namespace ViabilityStudio.Dossier.Coverage;

/// <summary>The colours of a coverage sheet: paper, every class in every shade of the relief, and what text and labels mix from them.</summary>
internal static class CoveragePalette
{
    public const int Shades = 16;

    /// <summary>The shade of level ground, in which a class has the colour of its legend.</summary>
    public const int Level = 11;

    private const int Greys = 32;
    private const int Blues = 12;

    public static Colour[] Colours { get; } = Build();

    public static byte IndexOf(int fieldClass, int shade) => (byte)(1 + (fieldClass * Shades) + shade);

    private static Colour[] Build()
    {
        List<Colour> colours = [Palette.Paper];
        for (var fieldClass = 0; fieldClass < FieldClasses.Count; fieldClass++)
        {
            for (var shade = 0; shade < Shades; shade++)
            {
                colours.Add(shade < Level
                    ? Ink.Mix(FieldClasses.ColourOf(fieldClass), Palette.Ink, 0.032 * (Level - shade))
                    : Ink.Mix(FieldClasses.ColourOf(fieldClass), Palette.Paper, 0.05 * (shade - Level)));
            }
        }

        for (var fieldClass = FieldClasses.Weakest; fieldClass < FieldClasses.Count; fieldClass++)
        {
            var colour = FieldClasses.ColourOf(fieldClass);
            colours.AddRange([Ink.Mix(colour, Palette.Paper, 0.5), Ink.Mix(colour, Palette.Paper, 0.7), Ink.Mix(colour, Palette.Paper, 0.82), Ink.Mix(colour, Palette.Ink, 0.55)]);
        }

        for (var step = 0.0; step < Greys; step++)
        {
            colours.Add(Ink.Mix(Palette.Ink, Palette.Paper, step / Greys));
        }

        for (var step = 0.0; step < Blues; step++)
        {
            colours.AddRange([Ink.Mix(Palette.Accent, Palette.Paper, step / Blues), Ink.Mix(Palette.Muted, Palette.Paper, step / Blues)]);
        }

        return [.. colours];
    }
}
