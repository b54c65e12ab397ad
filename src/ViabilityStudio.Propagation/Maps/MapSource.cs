using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>A transmitter as a map sees it.</summary>
/// <param name="GroundM">A surveyed height that takes the place of the terrain's at the site.</param>
/// <param name="Radiation">What it radiates at an azimuth. It is asked once for each radial, from any thread.</param>
internal sealed record MapSource(GeoPoint Location, double? GroundM, double AntennaHeightM, double FrequencyMhz, Func<double, RadialErp> Radiation);
