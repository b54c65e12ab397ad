using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Geo.Layers;

/// <summary>Finds things by where their regions lie. Answers come in the order of the list given.</summary>
internal sealed class RegionIndex<T>
    where T : class
{
    private readonly STRtree<int> tree = new();
    private readonly Func<T, Region> regionOf;

    public RegionIndex(IReadOnlyList<T> items, Func<T, Region> regionOf)
    {
        (Items, this.regionOf) = (items, regionOf);
        for (var index = 0; index < items.Count; index++)
        {
            tree.Insert(regionOf(items[index]).Bounds, index);
        }

        tree.Build();
    }

    public IReadOnlyList<T> Items { get; }

    /// <summary>Those whose bounding boxes meet the box.</summary>
    public IEnumerable<T> Near(Envelope box) => tree.Query(box).Order().Select(index => Items[index]);

    public T? At(GeoPoint place) =>
        Near(new Envelope(place.Longitude, place.Longitude, place.Latitude, place.Latitude)).FirstOrDefault(item => regionOf(item).Holds(place));
}
