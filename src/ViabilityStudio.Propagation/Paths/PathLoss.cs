using System.Text.Json.Serialization;

namespace ViabilityStudio.Propagation.Paths;

/// <summary>The loss that terrain adds to free space on one path, with its working.</summary>
/// <param name="AddedLossDb">Am: the sum of <paramref name="Terms"/>, never negative.</param>
/// <param name="RoughnessM">Δh, where the method uses it.</param>
/// <param name="MeanFresnelRadiusM">The radius that Δh is compared with.</param>
/// <param name="LeastClearance">The least clearance of the direct ray as a share of the Fresnel radius; negative when blocked.</param>
/// <param name="Obstacles">In the order found, the main one first. Their losses make up the term <see cref="LossTermKind.Obstacles"/>.</param>
/// <param name="Plane">The equivalent plane, where a term rests on one.</param>
internal sealed record PathLoss(
    PathCase Case,
    double AddedLossDb,
    double? RoughnessM,
    double? MeanFresnelRadiusM,
    double LeastClearance,
    IReadOnlyList<LossTerm> Terms,
    IReadOnlyList<Obstacle> Obstacles,
    EquivalentPlane? Plane = null)
{
    /// <summary>Whether some obstacle was rounder than the loss formula allows.</summary>
    [JsonIgnore]
    public bool CurvatureHeld => Obstacles.Any(obstacle => obstacle.AlphaHeld);

    /// <summary>This loss with more terms in its sum, held at 0 dB or above.</summary>
    public PathLoss Plus(params IEnumerable<LossTerm> more)
    {
        List<LossTerm> terms = [.. Terms.Where(term => term.Kind != LossTermKind.FreeSpaceFloor), .. more];
        var sumDb = terms.Sum(term => term.LossDb);
        if (sumDb < 0)
        {
            terms.Add(new LossTerm(LossTermKind.FreeSpaceFloor, -sumDb));
        }

        return this with { AddedLossDb = Math.Max(0, sumDb), Terms = terms };
    }
}
