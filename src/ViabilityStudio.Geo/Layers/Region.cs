using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Geo.Layers;

/// <summary>A polygon or several, with X as longitude and Y as latitude, prepared for many point tests from many threads.</summary>
internal sealed class Region(Geometry shape)
{
    private readonly Lazy<IndexedPointInAreaLocator> locator = new(() =>
    {
        // The first test builds the locator's index, which must not happen on two threads at once.
        var built = new IndexedPointInAreaLocator(shape);
        built.Locate(shape.Coordinate);
        return built;
    });

    public Geometry Shape { get; } = shape;

    public Envelope Bounds { get; } = shape.EnvelopeInternal;

    /// <summary>At the scale of its middle latitude.</summary>
    public double AreaKm2 { get; } =
        shape.Area * GreatCircle.KmPerDegree * GreatCircle.KmPerDegree * Math.Cos(double.DegreesToRadians(shape.EnvelopeInternal.Centre.Y));

    /// <summary>Its edge counts as inside.</summary>
    public bool Holds(GeoPoint place) =>
        Bounds.Contains(place.Longitude, place.Latitude) && locator.Value.Locate(new Coordinate(place.Longitude, place.Latitude)) != Location.Exterior;
}
