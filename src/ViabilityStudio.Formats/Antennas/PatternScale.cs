namespace ViabilityStudio.Formats.Antennas;

/// <summary>What the numbers of a pattern stand for.</summary>
internal enum PatternScale
{
    /// <summary>E/Emax, greatest in the main lobe.</summary>
    Field,

    /// <summary>Decibels below the maximum, least in the main lobe.</summary>
    AttenuationDb,

    /// <summary>Decibels over any reference, greatest in the main lobe.</summary>
    GainDb,
}
