namespace ViabilityStudio.Propagation.Paths;

internal enum PathAssumptionKind
{
    /// <summary>The path crosses water, and the model's method for land and sea applies. The value is the share over water, above 0 and up to 1.</summary>
    MixedPath,

    /// <summary>There are no sea curves, so the land curves stand for them. The value is the share over water.</summary>
    LandCurvesOverWater,

    /// <summary>The model ends at 50 % of the time, so E(t) = 2·E(50) − E(100 − t). The value is t.</summary>
    TimeMirrored,

    /// <summary>The model was applied outside its range. The value is that of the range's quantity.</summary>
    OutsideRange,
}
