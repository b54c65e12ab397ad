using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>Keeps a study against a national plan to a size that can be stored and printed. Only profiles are dropped, never figures.</summary>
internal static class ProfileBudget
{
    private const int MostPoints = 120;

    /// <summary>Profiles stay for the worst point of each pair and direction first, then for the other points by margin.</summary>
    public static IReadOnlyList<TestedPair> Trim(IReadOnlyList<TestedPair> pairs)
    {
        var kept = pairs
            .SelectMany(pair => pair.Points.GroupBy(point => point.Direction))
            .SelectMany(points => points.OrderBy(point => point.MarginDb).Select((point, rank) => (Point: point, IsWorst: rank == 0)))
            .OrderByDescending(entry => entry.IsWorst)
            .ThenBy(entry => entry.Point.MarginDb)
            .Take(MostPoints)
            .Select(entry => entry.Point)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        return [.. pairs.Select(pair => pair with { Points = [.. pair.Points.Select(point => kept.Contains(point) ? point : WithoutProfiles(point))] })];
    }

    private static PointResult WithoutProfiles(PointResult point) =>
        point with { Path = point.Path with { Profile = null }, WantedPath = point.WantedPath is { } wanted ? wanted with { Profile = null } : null };
}
