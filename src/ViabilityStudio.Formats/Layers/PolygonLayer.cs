using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using ProjNet.CoordinateSystems.Transformations;
using ViabilityStudio.Formats.Layers.Projections;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Threading;

namespace ViabilityStudio.Formats.Layers;

/// <summary>A vector layer whose polygons are valid and in degrees on SIRGAS 2000.</summary>
/// <param name="Repaired">How many features had invalid polygons.</param>
internal sealed record PolygonLayer(string File, IReadOnlyList<LayerFeature> Features, int Repaired)
{
    private static readonly Envelope Brazil = new(-76, -28, -36, 8);
    private static readonly Envelope World = new(-181, 181, -91, 91);

    /// <summary>Lines, points and features without a shape.</summary>
    public int WithoutArea => Features.Count(feature => feature.Polygons.Length == 0);

    /// <exception cref="InputException">It is unreadable, has no polygon, or does not lie in Brazil.</exception>
    public static PolygonLayer Read(LayerSource source)
    {
        var (name, files) = (source.Main.Name, source.Unpacked());
        var (features, crs) = files.IsShapefile ? ShapefileFeatures.Read(files) : GeoJsonFeatures.Read(files.Main);
        if (crs.Fault is not null)
        {
            throw new InputException($"{name}: {crs.Fault} Convert it: ogr2ogr -t_srs EPSG:4674 converted.geojson \"{name}\"");
        }

        if (crs.Value != Crs.Degrees)
        {
            var toDegrees = crs.Value.ToDegrees();
            features = Array.ConvertAll(features, feature => feature with { Polygons = Array.ConvertAll(feature.Polygons, polygon => Convert(name, polygon, toDegrees)) });
        }

        CheckPlace(name, features);
        var valid = InParallel.Map(features.Length, index => Repair(features[index]), CancellationToken.None);
        return Array.Exists(valid, feature => feature.Polygons.Length > 0)
            ? new PolygonLayer(name, valid, valid.Where((feature, index) => !ReferenceEquals(feature, features[index])).Count())
            : throw new InputException($"{name} has no polygons. Lines and points enclose nothing: give a layer of areas.");
    }

    /// <summary>One for each polygon.</summary>
    public IEnumerable<Region> Regions() => Features.SelectMany(feature => feature.Polygons).Select(polygon => new Region(polygon));

    private static Polygon Convert(string name, Polygon polygon, MathTransform toDegrees)
    {
        try
        {
            return new Polygon(Ring(polygon.Shell), Array.ConvertAll(polygon.Holes, Ring));
        }
        catch (ArgumentException error)
        {
            throw new InputException($"{name} has coordinates that do not fit the coordinate system that it names. Export the layer again.", error);
        }

        LinearRing Ring(LinearRing ring) => new(Array.ConvertAll(ring.Coordinates, point =>
        {
            var (longitude, latitude) = toDegrees.Transform(point.X, point.Y);
            return new Coordinate(longitude, latitude);
        }));
    }

    private static void CheckPlace(string name, LayerFeature[] features)
    {
        var extent = new Envelope();
        foreach (var polygon in features.SelectMany(feature => feature.Polygons))
        {
            extent.ExpandToInclude(polygon.EnvelopeInternal);
        }

        if (extent.IsNull || Brazil.Covers(extent))
        {
            return;
        }

        var swapped = new Envelope(extent.MinY, extent.MaxY, extent.MinX, extent.MaxX);
        var fault = !World.Covers(extent)
            ? $"its coordinates are not degrees, and it names no projection that fits them. Convert it, with its true system for 31983: ogr2ogr -s_srs EPSG:31983 -t_srs EPSG:4674 converted.geojson \"{name}\""
            : Brazil.Covers(swapped) || (Brazil.Intersects(swapped) && !Brazil.Intersects(extent)) ? "latitude and longitude look swapped. Export it with the longitude first."
            : !Brazil.Intersects(extent) ? FormattableString.Invariant($"it lies outside Brazil, around latitude {extent.Centre.Y:0.#} and longitude {extent.Centre.X:0.#}. Check its coordinate system and its signs.")
            : null;
        if (fault is not null)
        {
            throw new InputException($"{name}: {fault}");
        }
    }

    private static LayerFeature Repair(LayerFeature feature)
    {
        var shape = new MultiPolygon(feature.Polygons);
        return PlainShapes.AreValid(feature.Polygons) || shape.IsValid
            ? feature
            : feature with { Polygons = [.. PolygonExtracter.GetPolygons(GeometryFixer.Fix(shape)).Cast<Polygon>().Where(polygon => !polygon.IsEmpty)] };
    }
}
