using System.Buffers;
using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Geo.Profiles;

/// <summary>Cuts profiles out of a terrain. A sample without a height gives a gap, never a number.</summary>
internal static class TerrainProfiles
{
    /// <summary>The ground at one place.</summary>
    public static Surveyed<double> GroundM(this ITerrain terrain, GeoPoint place) =>
        terrain.HeightM(place.Latitude, place.Longitude) is var heightM && double.IsNaN(heightM) ? TerrainGap.At(terrain, [place]) : heightM;

    /// <summary>The path between two places, in the fewest equal steps no longer than <paramref name="stepM"/>.</summary>
    public static Surveyed<Profile> Between(this ITerrain terrain, GeoPoint from, GeoPoint to, double stepM)
    {
        var lengthKm = GreatCircle.DistanceKm(from, to);
        var steps = Math.Max(1, (int)Math.Ceiling(lengthKm * 1000 / stepM));
        return terrain.Along(new Ray(from, GreatCircle.AzimuthDeg(from, to)), 0, lengthKm, steps);
    }

    /// <summary>A stretch of a radial. The profile's own distances start at <paramref name="fromKm"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Surveyed<Profile> Along(this ITerrain terrain, Ray ray, double fromKm, double toKm, int steps)
    {
        var heightsM = new double[steps + 1];
        var places = ArrayPool<GeoPoint>.Shared.Rent(steps + 1);
        ray.Trace(fromKm, (toKm - fromKm) / steps, places.AsSpan(0, steps));
        places[steps] = ray.At(toKm);
        List<GeoPoint>? lacking = null;
        for (var index = 0; index <= steps; index++)
        {
            var place = places[index];
            heightsM[index] = terrain.HeightM(place.Latitude, place.Longitude);
            if (double.IsNaN(heightsM[index]))
            {
                (lacking ??= []).Add(place);
            }
        }

        ArrayPool<GeoPoint>.Shared.Return(places);
        return lacking is null ? new Profile(toKm - fromKm, heightsM) : TerrainGap.At(terrain, lacking);
    }
}
