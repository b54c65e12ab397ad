using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>Deygout's construction: the hill of greatest loss, then the same on the rays to its top, until all rays are free.</summary>
internal static class Deygout
{
    /// <param name="mostObstacles">Stops the search at so many, taking the greatest loss first; null for no limit.</param>
    public static IReadOnlyList<Obstacle> Obstacles(CurvedPath path, int? mostObstacles)
    {
        var finder = new HillFinder(path);
        var waiting = new PriorityQueue<(Hill? Near, Hill Hill, Hill? Far), double>();
        var obstacles = new List<Obstacle>();
        Search(null, null);
        while (waiting.TryDequeue(out var found, out _))
        {
            obstacles.Add(found.Hill.Obstacle);
            if (obstacles.Count == mostObstacles)
            {
                break;
            }

            Search(found.Near, found.Hill);
            Search(found.Hill, found.Far);
        }

        return obstacles;

        void Search(Hill? near, Hill? far)
        {
            if (finder.Worst(near, far) is { } hill)
            {
                waiting.Enqueue((near, hill, far), -hill.Obstacle.LossDb);
            }
        }
    }
}
