namespace ViabilityStudio.Regulation.Studies;

/// <summary>The steps that compute a study, in their order.</summary>
internal enum StudyStep
{
    Plan,
    Hnmt,
    Classification,
    Contours,
    Overlap,

    /// <summary>Taken only when some overlap calls for points.</summary>
    PointToPoint,
}
