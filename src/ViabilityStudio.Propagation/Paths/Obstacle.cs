namespace ViabilityStudio.Propagation.Paths;

/// <summary>One hill and its diffraction loss.</summary>
/// <param name="DistanceKm">From the transmitter to its top.</param>
/// <param name="RayFromKm">Where its ray starts: 0 for the transmitting antenna, else the top of the obstacle at that distance.</param>
/// <param name="RayToKm">Where its ray ends: the path's length for the receiving antenna, else the top of the obstacle there.</param>
/// <param name="HeightAboveRayM">H: negative when the top is below the ray.</param>
/// <param name="FresnelRadiusM">R, on that ray.</param>
/// <param name="RadiusM">r, the radius of curvature of its top.</param>
/// <param name="Alpha">α, as used.</param>
/// <param name="AlphaHeld">Whether α was cut down to the formula's limit.</param>
internal sealed record Obstacle(
    double DistanceKm,
    double RayFromKm,
    double RayToKm,
    double HeightAboveRayM,
    double FresnelRadiusM,
    double RadiusM,
    double Alpha,
    bool AlphaHeld,
    double LossDb);
