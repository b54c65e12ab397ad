using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Propagation.Paths;

/// <summary>A loss that a path is sure to have, from a few of the samples that its profile would hold.</summary>
internal sealed class LossFloor(PointToPointModel model, ITerrain terrain, double kFactor, double profileStepM, double receiverHeightM)
{
    /// <summary>The samples tried from each end lie farther apart by this factor, since the Fresnel zone is narrow near the ends.</summary>
    private const double Spread = 1.3;

    /// <summary>Covers the rounding between these places and the profile's.</summary>
    private const double SlackM = 0.001;

    /// <summary>0 when the samples tried prove nothing, or have no height.</summary>
    /// <param name="antennaM">The transmitting antenna above sea level.</param>
    /// <param name="enoughDb">The search stops above this.</param>
    public double LossDb(Ray ray, double lengthKm, double antennaM, double frequencyMhz, double enoughDb)
    {
        var steps = (int)Math.Ceiling(lengthKm * 1000 / profileStepM);
        var receiverM = HeightM(ray.At(lengthKm)) + receiverHeightM;
        var (isBlocked, obstruction, lossDb) = (false, 0.0, 0.0);
        for (var offset = 1; offset <= steps / 2 && lossDb <= enoughDb; offset = (int)Math.Ceiling(offset * Spread))
        {
            var known = (isBlocked, obstruction);
            foreach (var index in (ReadOnlySpan<int>)[steps - offset, offset])
            {
                var km = lengthKm * index / steps;
                var aboveM = HeightM(ray.At(km)) - double.Lerp(antennaM, receiverM, km / lengthKm) - SlackM;
                isBlocked |= aboveM > 0;
                obstruction = double.MaxNumber(obstruction, (aboveM + PathGeometry.BulgeM(km, lengthKm - km, kFactor)) / PathGeometry.FresnelRadiusM(km, lengthKm - km, frequencyMhz));
            }

            lossDb = isBlocked && known != (isBlocked, obstruction) ? Math.Max(0, model.LeastLossDb(obstruction)) : lossDb;
        }

        return lossDb;
    }

    private double HeightM(GeoPoint place) => terrain.HeightM(place.Latitude, place.Longitude);
}
