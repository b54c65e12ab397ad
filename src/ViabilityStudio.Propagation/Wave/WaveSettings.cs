namespace ViabilityStudio.Propagation.Wave;

/// <summary>How finely the march is computed. The product uses <see cref="Default"/>; finer settings show how far it has converged.</summary>
/// <param name="AngleFactor">Multiplies the range of angles that every step carries.</param>
/// <param name="StepDivisor">Cuts every step into so many.</param>
/// <param name="HeadroomFactor">Multiplies the clear air and the absorbing layer above the highest ray.</param>
internal sealed record WaveSettings(double AngleFactor = 1, int StepDivisor = 1, double HeadroomFactor = 1)
{
    public static WaveSettings Default { get; } = new();
}
