namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>Where a hill is looked for: under the ray between two samples, and between the feet of the hills that the ray rests on.</summary>
internal readonly record struct Gap(int From, int To, int After, int Before)
{
    public bool Holds(int sample) => sample > After && sample < Before;
}
