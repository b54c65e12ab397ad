using NetTopologySuite.Geometries;

namespace ViabilityStudio.Formats.Layers;

/// <summary>A feature of any vector format.</summary>
/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Polygons">None for a line, a point or a feature without a shape.</param>
/// <param name="Fields">Each value is a string, a double or null.</param>
internal sealed record LayerFeature(int Number, Polygon[] Polygons, IReadOnlyDictionary<string, object?> Fields);
