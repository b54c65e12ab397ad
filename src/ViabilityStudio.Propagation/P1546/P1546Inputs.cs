namespace ViabilityStudio.Propagation.P1546;

/// <summary>One path as ITU-R P.1546-6 takes it. A step whose input is null is skipped.</summary>
/// <param name="DistanceKm">d, above 0 and up to 1000.</param>
/// <param name="EffectiveHeightM">heff, or hb when the terrain is known and the path is under 15 km. It may be negative.</param>
/// <param name="ReceiverHeightM">h2, above the ground.</param>
internal record struct P1546Inputs(double DistanceKm, double EffectiveHeightM, double ReceiverHeightM)
{
    /// <summary>The share of the distance that is over sea, from 0 to 1.</summary>
    public double SeaShare { get; set; }

    /// <summary>A path over both kinds of sea counts as warm.</summary>
    public bool WarmSea { get; set; }

    public bool TerrainKnown { get; set; }

    /// <summary>ha, above the ground.</summary>
    public double? TransmitterHeightM { get; set; }

    public ReceiverArea Area { get; set; }

    /// <summary>R2. It counts in built-up areas only.</summary>
    public double ReceiverClutterM { get; set; } = 10;

    /// <summary>R1. At 0 a mast of a few metres still loses something.</summary>
    public double? TransmitterClutterM { get; set; }

    /// <summary>tca, not yet limited to the range of its correction.</summary>
    public double? ReceiverClearanceDeg { get; set; }

    /// <summary>θ1.</summary>
    public double? TransmitterClearanceDeg { get; set; }

    /// <summary>Above sea level.</summary>
    public double TransmitterGroundM { get; set; }

    public double ReceiverGroundM { get; set; }

    public double LocationPercent { get; set; } = 50;

    /// <summary>wa, the side of the square over which locations vary.</summary>
    public double AreaSideM { get; set; } = 500;

    /// <summary>A spread among locations that replaces the Recommendation's own.</summary>
    public double? LocationDeviationDb { get; set; }
}
