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

    /// <summary>Taken only when the request harms a neighbour, and the context asks for it.</summary>
    Ceilings,

    /// <summary>Taken only when the pack has a coverage check and the census has the municipality.</summary>
    Coverage,

    /// <summary>Taken unless it is skipped.</summary>
    Area,
}
