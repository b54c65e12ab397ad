namespace ViabilityStudio.Regulation.Results;

/// <param name="HnmtM">As computed, before the curves' least height is applied.</param>
/// <param name="ErpKw">For a station known only by class, the ERP that reaches the class distance at this HNMT.</param>
internal sealed record RadialResult(double AzimuthDeg, double HnmtM, double ErpKw, double ProtectedKm);
