using ViabilityStudio.Regulation.Contours;

namespace ViabilityStudio.Dossier.Wording;

internal static class ContourNames
{
    /// <summary>Such as "Protected" or "Service 2": service contours are numbered in their order.</summary>
    public static string ContourName(this Phrasebook words, IReadOnlyList<Contour> contours, int index) => contours[index].Kind == ContourKind.Service
        ? $"{words.Term(ContourKind.Service)} {words.Number(contours.Take(index + 1).Count(contour => contour.Kind == ContourKind.Service), 0)}"
        : words.Term(contours[index].Kind);

    /// <summary>Such as "51 dBµV/m, E(50,90)".</summary>
    public static string ContourLevel(this Phrasebook words, Contour contour) =>
        $"{words.Numerals.Brief(contour.FieldDbuvm)} dBµV/m, E(50,{words.Number(contour.TimePercent, 0)})";
}
