using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Tables;

/// <summary>A neighbour with the number and name that it has in every table and figure.</summary>
internal sealed record NumberedNeighbour(int Number, string Name, NeighbourResult Result)
{
    public string Label => FormattableString.Invariant($"[{Number}] {Name}");

    public IEnumerable<TestedPoint> Points => Result.Points.Select(point => new TestedPoint(this, point));

    public static IReadOnlyList<NumberedNeighbour> Of(StudyResult result, Phrasebook words)
    {
        var names = new StationNames(result, words);
        return [.. result.Neighbours.Select((neighbour, index) => new NumberedNeighbour(index + 1, names[neighbour.Id], neighbour))];
    }
}
