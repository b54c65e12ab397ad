using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Antennas;

namespace ViabilityStudio.Formats.Requests;

/// <summary>Reads an antenna's polarisation, and the share of its power that is horizontal.</summary>
internal static class PolarisationReader
{
    public static (Polarisation Kind, double HorizontalShare) Read(Field? polarisation, Field? share)
    {
        var kind = polarisation?.Parse(Kind) ?? Polarisation.Horizontal;
        var given = share?.Parse(Share);
        if (kind == Polarisation.Elliptical)
        {
            return (kind, given ?? throw polarisation!.Error("elliptical polarisation needs the horizontal share of the power. Add horizontalShare, such as 0.7 or \"70/30\"."));
        }

        var own = kind == Polarisation.Circular ? 0.5 : 1;
        return given is null || given == own ? (kind, own) : throw share!.Error("this share belongs to elliptical polarisation. Set polarisation to elliptical, or remove this field.");
    }

    private static Parsed<Polarisation> Kind(string text) => Folding.Key(text) switch
    {
        "horizontal" or "h" => Polarisation.Horizontal,
        "circular" or "c" => Polarisation.Circular,
        "elliptical" or "elliptic" or "eliptica" or "eliptico" or "e" => Polarisation.Elliptical,
        _ => Fault.Of(text, "is not a polarisation of television in Brazil. Use horizontal, circular or elliptical."),
    };

    private static Parsed<double> Share(string text)
    {
        static double Number(string word) => Numbers.TryParse(word.AsSpan().TrimEnd("% "), out var value) ? value : double.NaN;

        var share = text.Split('/', StringSplitOptions.TrimEntries) switch
        {
            [var horizontal, var vertical] when Math.Abs(Number(horizontal) + Number(vertical) - 100) < 1e-9 => Number(horizontal) / 100,
            [var one] => Number(one) / (one.EndsWith('%') ? 100 : 1),
            _ => double.NaN,
        };
        return share is >= 0.5 and <= 1 ? share : Fault.Of(text, "is not a horizontal share. Give one from 0.5 to 1, or horizontal and vertical percentages that add up to 100, such as \"70/30\".");
    }
}
