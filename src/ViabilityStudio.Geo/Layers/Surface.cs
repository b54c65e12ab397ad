namespace ViabilityStudio.Geo.Layers;

/// <summary>What covers the ground, as far as radio waves can tell.</summary>
internal enum Surface : byte
{
    /// <summary>Fields, pasture and bare ground, and any place that no layer describes.</summary>
    Open,
    Water,
    Forest,
    Suburban,
    Urban,
}
