using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.Wave;

/// <summary>What a kind of surface does to a wave.</summary>
/// <param name="HeightM">Added to the ground: the representative clutter heights of ITU-R P.1812.</param>
/// <param name="RoughnessM">The rms height of what a profile is too coarse to show.</param>
/// <param name="Permittivity">Relative to vacuum.</param>
internal sealed record Cover(double HeightM, double RoughnessM, double Permittivity)
{
    /// <summary>Clutter nearer than this to an antenna is left out of the march.</summary>
    public const double ClearingM = 200;

    /// <summary>From a receiver to the clutter around it, as in ITU-R P.1546.</summary>
    private const double StreetM = 27;

    private static readonly Cover Open = new(0, 0.3, 15);
    private static readonly Cover Water = new(0, 0.1, 80);
    private static readonly Cover Forest = new(15, 2, 15);
    private static readonly Cover Suburban = new(10, 2, 15);
    private static readonly Cover Urban = new(15, 3, 15);

    public static Cover Of(Surface surface) => surface switch
    {
        Surface.Water => Water,
        Surface.Forest => Forest,
        Surface.Suburban => Suburban,
        Surface.Urban => Urban,
        _ => Open,
    };

    /// <summary>What an edge of this height costs across the street, beyond what the march has counted for it across the clearing.</summary>
    public double ReceiverLossDb(double receiverHeightM, double wavelengthM)
    {
        var belowM = Math.Max(0, HeightM - receiverHeightM);
        return KnifeEdge.LossDb(belowM * Math.Sqrt(2 / (wavelengthM * StreetM))) - KnifeEdge.LossDb(belowM * Math.Sqrt(2 / (wavelengthM * ClearingM)));
    }
}
