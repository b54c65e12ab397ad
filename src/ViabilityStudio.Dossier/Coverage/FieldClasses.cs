using System.Runtime.CompilerServices;
using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Dossier.Figures.Pixels;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Formats.Rasters;
using ViabilityStudio.Geo.Grids;

namespace ViabilityStudio.Dossier.Coverage;

/// <summary>
/// The classes in which a coverage map shows its fields: steps of 10 dB from the threshold. Those below it are pale and cool.
/// Those above are warm and darken step by step, so that their order holds for the colour-blind and in grey print.
/// </summary>
internal sealed record FieldClasses(double ThresholdDbuvm)
{
    /// <summary>Beyond the radius.</summary>
    public const byte Outside = 0;

    /// <summary>Within the radius, but without a field for want of terrain.</summary>
    public const byte NoData = 1;

    public const byte Weakest = 2;
    public const byte FirstCovered = 5;
    public const byte Strongest = 9;
    public const int Count = Strongest + 1;

    private const double StepDb = 10;

    private static readonly int[] Colours = [0xFAFAFA, 0x7C858D, 0xE4E8EC, 0xC0D8EC, 0x8FBBDE, 0xFFE070, 0xFBA63F, 0xE8603F, 0xB02A6B, 0x5B1A80];

    public static Colour ColourOf(int fieldClass) => Colour.Hex(Colours[fieldClass]);

    /// <summary>A pixel for each cell, through which the ground shows. The weakest class is clear.</summary>
    public static PalettedImage Overlay(MapGrid grid, byte[] classes)
    {
        var palette = new uint[Count];
        for (var fieldClass = 0; fieldClass < Count; fieldClass++)
        {
            palette[fieldClass] = Ink.Packed(ColourOf(fieldClass).Faded(fieldClass switch { Outside or Weakest => 0, < FirstCovered => 0.5, _ => 0.7 }));
        }

        return new PalettedImage(grid.Columns, grid.Rows, classes, palette);
    }

    /// <summary>The class of each cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public byte[] Of(float[] fieldsDbuvm, bool[] withinRadius)
    {
        var classes = new byte[fieldsDbuvm.Length];
        var thresholdDbuvm = ThresholdDbuvm;
        for (var cell = 0; cell < classes.Length; cell++)
        {
            if (withinRadius[cell])
            {
                var steps = Math.Floor((fieldsDbuvm[cell] - thresholdDbuvm) / StepDb);
                classes[cell] = double.IsNaN(steps) ? NoData : (byte)double.ConvertToIntegerNative<int>(double.MinNative(double.MaxNative(FirstCovered + steps, Weakest), Strongest));
            }
        }

        return classes;
    }

    /// <summary>Such as "51 – 61".</summary>
    public string Range(int fieldClass, Numerals numerals)
    {
        string Floor(int of) => numerals.Brief(ThresholdDbuvm + (StepDb * (of - FirstCovered)));
        return fieldClass switch
        {
            Weakest => $"< {Floor(Weakest + 1)}",
            Strongest => $"≥ {Floor(Strongest)}",
            _ => $"{Floor(fieldClass)} – {Floor(fieldClass + 1)}",
        };
    }
}
