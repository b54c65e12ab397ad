using ViabilityStudio.Geo.Grids;
using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>The field of one transmitter over a grid.</summary>
/// <param name="FieldsDbuvm">One for each cell; NaN where it was not wanted, the terrain on the way is missing, or the ERP is unknown.</param>
/// <param name="Gap">What the terrain lacks on the way to wanted cells; null when it lacks nothing.</param>
internal sealed record FieldMap(MapGrid Grid, float[] FieldsDbuvm, TerrainGap? Gap);
