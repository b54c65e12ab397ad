namespace ViabilityStudio.Regulation.Remedies;

/// <summary>The highest ERP on one radial that harms nobody.</summary>
/// <param name="ErpKw">What the request radiates there.</param>
/// <param name="NeighbourId">The station that sets the ceiling. With an ERP of its own the request may reach a station that is not among its neighbours by class.</param>
internal sealed record ErpCeiling(double AzimuthDeg, double ErpKw, double AllowedKw, double ReductionDb, string NeighbourId, string Municipality);
