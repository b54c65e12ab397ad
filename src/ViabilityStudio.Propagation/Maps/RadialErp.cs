namespace ViabilityStudio.Propagation.Maps;

/// <summary>The ERP on one radial.</summary>
/// <param name="ErpDbk">NaN when it cannot be known, which leaves the radial without fields.</param>
/// <param name="ByDownDeg">Where the antenna has a vertical pattern, the ERP in dBk by the ray's angle below the horizontal, to use instead.</param>
internal readonly record struct RadialErp(double ErpDbk, Func<double, double>? ByDownDeg = null);
