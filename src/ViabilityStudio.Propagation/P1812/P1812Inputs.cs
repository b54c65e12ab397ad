namespace ViabilityStudio.Propagation.P1812;

/// <summary>What ITU-R P.1812 takes besides the profile. The defaults are those of the <c>p1812</c> model.</summary>
/// <param name="FrequencyGhz">From 0.03 to 6.</param>
/// <param name="TimePercent">From 1 to 50.</param>
/// <param name="TransmitterHeightM">Above the ground, as is the receiver's.</param>
internal sealed record P1812Inputs(double FrequencyGhz, double TimePercent, double TransmitterHeightM, double ReceiverHeightM)
{
    /// <summary>aβ, the effective Earth radius that is exceeded for β0 of the time.</summary>
    public const double AnomalousRadiusKm = 3 * 6371;

    public double LocationPercent { get; init; } = 50;

    /// <summary>σL; null to derive it from <see cref="ResolutionM"/> and the receiver's clutter.</summary>
    public double? LocationDeviationDb { get; init; }

    /// <summary>wa, the side of the square that a prediction stands for.</summary>
    public double ResolutionM { get; init; } = 100;

    public bool Vertical { get; init; }

    /// <summary>ΔN, the fall of refractivity over the lowest kilometre, in N-units.</summary>
    public double RefractivityLapse { get; init; } = 45;

    /// <summary>N0, at sea level, in N-units.</summary>
    public double SurfaceRefractivity { get; init; } = 325;

    /// <summary>ae, the median effective Earth radius.</summary>
    public double MedianRadiusKm => 6371 * 157 / (157 - RefractivityLapse);

    public double WavelengthM => 0.2998 / FrequencyGhz;
}
