using ViabilityStudio.Dossier.Tables;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Pdf.Sections;

/// <summary>What the sections print from.</summary>
/// <param name="Result">With its notices worded.</param>
internal sealed record StudyView(StudyResult Result, ITerrain Terrain, Phrasebook Words)
{
    public IReadOnlyList<NumberedNeighbour> Neighbours { get; } = NumberedNeighbour.Of(Result, Words);

    /// <summary>Whether the pack tests all round the protected contour, and so draws no interfering one.</summary>
    public bool TestsWholeContour => Result.Station.Contours.All(contour => contour.Kind != ContourKind.InterferingCoChannel);

    public IEnumerable<TestedPoint> Points => Neighbours.SelectMany(neighbour => neighbour.Points);
}
