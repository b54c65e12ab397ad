using System.Runtime.CompilerServices;
using ViabilityStudio.Dossier.Figures.Drawing;

namespace ViabilityStudio.Dossier.Figures.Pixels;

/// <summary>One colour laid over the colours of a palette, where each mixture becomes the nearest that the palette has.</summary>
internal sealed class Ink(Colour colour, Colour[] palette)
{
    /// <summary>The steps from clear to opaque.</summary>
    public const int Levels = 20;

    /// <summary>One more than the position in the palette, so that 0 is a mixture not yet looked for.</summary>
    private readonly short[] mixtures = new short[palette.Length * (Levels + 1)];

    public static Colour Mix(Colour under, Colour over, double share) => new(
        (byte)(under.Red + ((over.Red - under.Red) * share) + 0.5),
        (byte)(under.Green + ((over.Green - under.Green) * share) + 0.5),
        (byte)(under.Blue + ((over.Blue - under.Blue) * share) + 0.5));

    /// <summary>As 0xRRGGBBAA.</summary>
    public static uint Packed(Colour colour) => ((uint)colour.Red << 24) | ((uint)colour.Green << 16) | ((uint)colour.Blue << 8) | (uint)Math.Round(255 * colour.Opacity);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static byte Nearest(Colour[] palette, Colour wanted)
    {
        var (nearest, least) = (0, int.MaxValue);
        for (var index = 0; index < palette.Length; index++)
        {
            var (red, green, blue) = (palette[index].Red - wanted.Red, palette[index].Green - wanted.Green, palette[index].Blue - wanted.Blue);
            var distance = (3 * red * red) + (4 * green * green) + (2 * blue * blue);
            (nearest, least) = distance < least ? (index, distance) : (nearest, least);
        }

        return (byte)nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte Over(byte under, int level) => (byte)((mixtures[(under * (Levels + 1)) + level] is > 0 and var known ? known : Find(under, level)) - 1);

    private short Find(byte under, int level) =>
        mixtures[(under * (Levels + 1)) + level] = (short)(1 + Nearest(palette, Mix(palette[under], colour, (double)level / Levels)));
}
