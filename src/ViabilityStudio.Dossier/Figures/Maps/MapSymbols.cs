using ViabilityStudio.Dossier.Figures.Drawing;
using ViabilityStudio.Regulation.Contours;

namespace ViabilityStudio.Dossier.Figures.Maps;

/// <summary>Each symbol differs from the others in shape or dash, not only in colour.</summary>
internal static class MapSymbols
{
    private static readonly Pen Halo = new(Palette.Paper, 0.6);

    public static Pen NeighbourProtected { get; } = new(Palette.Ink, 0.8);

    public static Pen ClearProtected { get; } = new(Colour.Hex(0x7C858D), 0.45);

    public static Pen NeighbourInterfering { get; } = new(Palette.Caution, 0.7, [2.5, 2]);

    public static Pen Proposed(ContourKind kind) => kind switch
    {
        ContourKind.Protected => new(Palette.Accent, 1.9),
        ContourKind.InterferingCoChannel => new(Palette.Accent, 1.3, [8, 3.5]),
        ContourKind.InterferingAdjacent => new(Palette.Accent, 1, [5, 2, 1, 2]),
        _ => new(Palette.Accent, 0.6, [0.8, 1.6]),
    };

    public static void ProposedStation(ICanvas canvas, Point at) =>
        canvas.Polygon(Palette.Accent, Halo, [.. Enumerable.Range(0, 10).Select(corner => at.Towards(36 * corner, corner % 2 == 0 ? 7 : 3))]);

    public static void TestedNeighbour(ICanvas canvas, Point at) => canvas.Polygon(Palette.Ink, Halo, Triangle(at, 4.8));

    public static void ClearNeighbour(ICanvas canvas, Point at) => canvas.Polygon(Palette.Paper, new Pen(Palette.Muted, 0.7), Triangle(at, 3.6));

    public static void FailingPoint(ICanvas canvas, Point at) =>
        canvas.Polygon(Palette.Failure, Halo, [at.Moved(0, -3.8), at.Moved(3.8, 0), at.Moved(0, 3.8), at.Moved(-3.8, 0)]);

    public static void PassingPoint(ICanvas canvas, Point at) => canvas.Circle(Palette.Paper, new Pen(Palette.Success, 0.9), at, 2.1);

    private static Point[] Triangle(Point at, double reach) => [at.Towards(0, reach), at.Towards(120, reach), at.Towards(240, reach)];
}
