using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Regulation.Protection;

/// <summary>
/// Two overlapping circles, by spherical trigonometry. Most stations of a plan are known only by class, and screening compares
/// thousands of such pairs. Lengths are arcs in radians.
/// </summary>
internal sealed class CirclePair(GeoPoint interferer, double interferingKm, GeoPoint wanted, double protectedKm) : ContourPair
{
    private readonly double mainDeg = GreatCircle.AzimuthDeg(interferer, wanted);
    private readonly double apart = GreatCircle.DistanceKm(interferer, wanted) / GreatCircle.RadiusKm;
    private readonly double radius = protectedKm / GreatCircle.RadiusKm;

    protected override (Limit Clockwise, Limit Anticlockwise)? Limits
    {
        get
        {
            if (apart <= radius)
            {
                return null;
            }

            // The tangent point, or the crossing if the interfering circle does not get that far.
            var arc = Math.Min(Math.Acos(Math.Cos(apart) / Math.Cos(radius)), interferingKm / GreatCircle.RadiusKm);
            var turnDeg = double.RadiansToDegrees(Math.Acos(Math.Min(1, (Math.Cos(radius) - (Math.Cos(apart) * Math.Cos(arc))) / (Math.Sin(apart) * Math.Sin(arc)))));
            return (new Limit(turnDeg, At(turnDeg, arc)), new Limit(-turnDeg, At(-turnDeg, arc)));
        }
    }

    protected override GeoPoint? FirstMeeting(double turnDeg)
    {
        // The foot of the perpendicular from the wanted station onto the radial, and half the chord around it.
        var along = Math.Sin(apart) * double.CosPi(turnDeg / 180);
        var (foot, cosHalfChord) = (Math.Atan2(along, Math.Cos(apart)), Math.Cos(radius) / double.Hypot(along, Math.Cos(apart)));
        return apart <= radius ? At(turnDeg, foot + Math.Acos(Math.Min(1, cosHalfChord)))
            : cosHalfChord <= 1 && foot > 0 ? At(turnDeg, foot - Math.Acos(cosHalfChord))
            : null;
    }

    private GeoPoint At(double turnDeg, double arc) => GreatCircle.Destination(interferer, mainDeg + turnDeg, arc * GreatCircle.RadiusKm);
}
