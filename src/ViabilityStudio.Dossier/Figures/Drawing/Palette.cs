namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <summary>The dossier's colours. None carries a meaning alone: a shape, a dash or a word always goes with it, for grey print.</summary>
internal static class Palette
{
    public static Colour Ink { get; } = Colour.Hex(0x1C2126);

    public static Colour Muted { get; } = Colour.Hex(0x59636D);

    public static Colour Rule { get; } = Colour.Hex(0xC9CFD5);

    public static Colour Wash { get; } = Colour.Hex(0xF1F3F5);

    public static Colour Paper { get; } = Colour.Hex(0xFFFFFF);

    public static Colour Accent { get; } = Colour.Hex(0x173F66);

    public static Colour Failure { get; } = Colour.Hex(0xA81E1E);

    public static Colour Success { get; } = Colour.Hex(0x1C6638);

    public static Colour Caution { get; } = Colour.Hex(0x8A5700);
}
