namespace ViabilityStudio.Regulation.Notices;

/// <summary>What a notice says. Each comment ends with the arguments; "stations" means that the notice lists some.</summary>
internal enum NoticeCode
{
    /// <summary>Reason: the proposed station harms a protected one. stations (one), failing, tested, worstMarginDb.</summary>
    InterferenceCaused,

    /// <summary>Reason: a neighbour harms the proposed station. stations (one), failing, tested, worstMarginDb.</summary>
    InterferenceReceived,

    /// <summary>Reason: terrain tiles are missing to judge a neighbour. stations, tiles.</summary>
    NeighbourOffTerrain,

    /// <summary>Reason: a void in the terrain stops a neighbour from being judged. stations, latitude, longitude.</summary>
    NeighbourOnVoid,

    /// <summary>Reason: the pack has no values for a neighbour's channel, technology or class. stations.</summary>
    NeighbourOutsideRules,

    /// <summary>Reason: the longest protected radial is beyond the largest class. longestKm, azimuthDeg, limitKm.</summary>
    BeyondLargestClass,

    /// <summary>Reason: the station needs a larger class than the one that it asks for. class, askedClass, longestKm, limitKm.</summary>
    BeyondAskedClass,

    /// <summary>Reason: the plan has no station on these channels within reach. reachKm.</summary>
    NoNeighbours,

    /// <summary>Reason: this many neighbours need no test point. count.</summary>
    NeighboursClear,

    /// <summary>Reason: every test point passes for these neighbours. stations, worstMarginDb.</summary>
    NeighboursProtected,

    /// <summary>Reason: the request is secondary, so interference that it receives does not bar it.</summary>
    SecondaryAcceptsInterference,

    /// <summary>Assumption: known only by class, so taken as the planner's worst case. stations, referenceHnmtM.</summary>
    ClassOnly,

    /// <summary>Assumption: no antenna height was given. stations, heightM.</summary>
    AntennaHeightAssumed,

    /// <summary>Assumption: no service was given, so digital on 7 to 51 and analog elsewhere. stations.</summary>
    ServiceAssumed,

    /// <summary>Assumption: no character was given, so primary. stations.</summary>
    CharacterAssumed,

    /// <summary>Assumption: an ERP but no pattern, so the same ERP in every direction. stations.</summary>
    Omnidirectional,

    /// <summary>Assumption: the curves were read at their least height on radials with a lower HNMT. stations, heightM.</summary>
    HnmtRaised,

    /// <summary>Assumption: secondary neighbours get no protection. stations.</summary>
    SecondaryUnprotected,

    /// <summary>Assumption: these neighbours lack terrain, and are clear even if their HNMT is this great. stations, hnmtM.</summary>
    ReachBounded,

    /// <summary>Assumption: without a population layer, the urban points lie around the station. radiusKm.</summary>
    UrbanPointsAroundStation,

    /// <summary>Assumption: the norm's graph of obstacle loss is replaced by the rounded obstacle of ITU-R P.526.</summary>
    ObstacleGraphReplaced,

    /// <summary>Assumption: the norm's correction for HNMT is taken as 0 dB.</summary>
    HnmtCorrectionZero,

    /// <summary>Assumption: on paths under 10 km, Δh is taken over the whole path.</summary>
    ShortPathRoughness,

    /// <summary>Assumption: every contour is read from the land curves of ITU-R P.1546, computed from their equations.</summary>
    LandCurves,

    /// <summary>Assumption: the terrain files have voids; small ones are filled from their neighbours. count.</summary>
    VoidsFilled,

    /// <summary>Warning: the terrain is a stand-in, and the study is not for filing.</summary>
    StandInTerrain,

    /// <summary>Warning: the study rests on rule values that are not confirmed. count.</summary>
    UnconfirmedRules,

    /// <summary>Warning: rows of the plan that could not be read may be neighbours. count, rows.</summary>
    SkippedRowsMayMatter,

    /// <summary>Warning: α was held to its limit on paths with these neighbours, which lowers the loss. stations, alpha.</summary>
    CurvatureHeld,

    /// <summary>Warning: one station of the pair stands inside the other's protected contour, so it was tested all round. stations.</summary>
    InterfererInside,

    /// <summary>Warning: the request's ground height differs from the terrain's. groundM, terrainM.</summary>
    GroundDiffers,

    /// <summary>Warning: these secondary neighbours harm the proposed station, and would have to give way to it. stations.</summary>
    SecondaryMustYield,
}
