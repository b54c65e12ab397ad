using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>How a map is worked out. Heights and percentages mean what they do in a single path.</summary>
internal sealed record MapSettings(IPropagationModel Model, ITerrain Terrain, MapLayers Layers)
{
    public double ReceiverHeightM { get; init; } = 10;

    public double TimePercent { get; init; } = 50;

    public double LocationPercent { get; init; } = 50;

    public double ProfileStepM { get; init; } = 90;

    /// <summary>The most to use. The fields do not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The greatest angle between radials, with the cells between them interpolated; null for the model's own.</summary>
    public double? RadialStepDeg { get; init; }
}
