namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>A <see cref="Hill"/> as a map keeps it, without its working. The default value is no hill.</summary>
/// <param name="RadiusM">r.</param>
/// <param name="Alpha">α, before it is held to the formula's limit.</param>
internal readonly record struct Crest(int Top, int NearFoot, int FarFoot, float LossDb, float RadiusM, float Alpha)
{
    public bool Exists => Top > 0;
}
