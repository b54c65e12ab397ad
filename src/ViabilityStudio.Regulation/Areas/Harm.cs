using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Areas;

/// <summary>What one direction of one pair takes from the wanted station's served area, whatever other interferers do.</summary>
/// <param name="Residents">Null when the census has nobody inside the contour.</param>
/// <param name="SharePercent">Of the served area, or of its residents if that share is greater and the census covers a quarter of the area.</param>
internal sealed record Harm(string NeighbourId, Direction Direction, double AreaKm2, double? Residents, double SharePercent);
