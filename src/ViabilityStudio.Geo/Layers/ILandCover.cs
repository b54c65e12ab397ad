namespace ViabilityStudio.Geo.Layers;

/// <summary>A map of what covers the ground. An implementation is safe to read from many threads.</summary>
internal interface ILandCover
{
    /// <summary><see cref="Surface.Open"/> where the map says nothing.</summary>
    Surface At(double latitude, double longitude);
}
