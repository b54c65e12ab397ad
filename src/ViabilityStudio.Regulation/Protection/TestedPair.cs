using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>The points of one neighbour that could be tested, and the gap in the terrain that stopped any others.</summary>
internal sealed record TestedPair(IReadOnlyList<PointResult> Points, TerrainGap? Gap);
