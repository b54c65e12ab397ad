namespace ViabilityStudio.Formats.Layers.Projections;

internal enum Datum
{
    /// <summary>WGS 84 too, which is the same to within a metre.</summary>
    Sirgas2000,

    /// <summary>Brazil's earlier datum, about 65 m away.</summary>
    Sad69,
}
