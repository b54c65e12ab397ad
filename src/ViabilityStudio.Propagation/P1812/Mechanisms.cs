namespace ViabilityStudio.Propagation.P1812;

/// <summary>The loss of each way in which a signal can arrive.</summary>
/// <param name="MedianDiffractionDb">Ld50, on top of free space.</param>
/// <param name="DiffractionDb">Ldp, the same at the time asked for.</param>
/// <param name="DuctingDb">Lba.</param>
/// <param name="ScatterDb">Lbs.</param>
internal readonly record struct Mechanisms(LineOfSight Sight, double MedianDiffractionDb, double DiffractionDb, double DuctingDb, double ScatterDb);
