namespace ViabilityStudio.Regulation.Remedies;

/// <summary>What a remedy mainly changes.</summary>
internal enum RemedyKind
{
    Channel,
    Secondary,

    /// <summary>Less ERP, with the antenna as it is.</summary>
    Power,

    /// <summary>Limits of ERP by azimuth.</summary>
    Limits,

    /// <summary>The best orientation and ERP of the request's antenna, or of a sector antenna.</summary>
    Antenna,
    Height,
    Site,
}
