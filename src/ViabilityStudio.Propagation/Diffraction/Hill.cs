using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>An obstacle with the samples that it takes up: its top, and its two feet, one Fresnel radius lower.</summary>
internal sealed record Hill(int Top, int NearFoot, int FarFoot, Obstacle Obstacle);
