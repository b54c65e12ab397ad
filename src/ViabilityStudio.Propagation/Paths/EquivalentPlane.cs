namespace ViabilityStudio.Propagation.Paths;

/// <summary>The reflecting plane of N002/91, given by how high each antenna stands above it.</summary>
internal sealed record EquivalentPlane(PlaneConstruction Construction, double TransmitterHeightM, double ReceiverHeightM);
