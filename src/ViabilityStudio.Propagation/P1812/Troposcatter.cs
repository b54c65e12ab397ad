namespace ViabilityStudio.Propagation.P1812;

/// <summary>Lbs, the loss by scatter in the troposphere (ITU-R P.1812, §4.4).</summary>
internal sealed class Troposcatter(P1812Inputs inputs)
{
    private readonly double fixedDb = 190.1 + (25 * Math.Log10(inputs.FrequencyGhz)) - (2.5 * Math.Pow(Math.Log10(inputs.FrequencyGhz / 2), 2))
        - (0.15 * inputs.SurfaceRefractivity) - (10.125 * Math.Pow(Math.Log10(50 / inputs.TimePercent), 0.7));

    public double LossDb(in PathLength length, double angleMrad) => fixedDb + length.SpreadDb + (0.573 * angleMrad);
}
