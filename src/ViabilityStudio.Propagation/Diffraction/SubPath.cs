namespace ViabilityStudio.Propagation.Diffraction;

/// <summary>A straight ray between two samples of a profile, at these heights.</summary>
internal readonly record struct SubPath(int From, int To, double FromM, double ToM)
{
    public double HeightM(int index) => ((FromM * (To - index)) + (ToM * (index - From))) / (To - From);
}
