namespace ViabilityStudio.Dossier.Coverage;

/// <summary>What a coverage map takes for granted. The sentences are plain, so that a map starts no template engine.</summary>
internal enum CoverageNote
{
    TerrainGaps,
    ClassErp,
    AntennaHeightAssumed,
    Omnidirectional,
    BestServer,
    ReserveLeftOut,
    NoVariability,
    ThresholdOfOtherTime,
    BareGround,
    WorldCover,
    MapBiomas,
    LandCoverPartial,
    VoidsFilled,
    NoInterference,
    ResidentsSpreadEvenly,
    ResidentsWithheld,
}
