namespace ViabilityStudio.Propagation.P1812;

/// <summary>The radio-climatic zones of ITU-R P.1812.</summary>
internal enum Zone : byte
{
    Inland,
    Coastal,
    Sea,
}
