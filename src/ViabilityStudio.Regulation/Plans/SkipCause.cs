namespace ViabilityStudio.Regulation.Plans;

internal enum SkipCause
{
    /// <summary>Radio or another service. It cannot bear on a study.</summary>
    NotTelevision,

    /// <summary>The same station as a row that was read. It cannot bear on a study.</summary>
    Repeat,
    Channel,
    Location,

    /// <summary>Neither a class nor an ERP could be read.</summary>
    Power,
    Other,
}
