namespace ViabilityStudio.Propagation.P1546;

/// <summary>What a family of curves was measured over. The two seas share their curves at 50 % of the time.</summary>
internal enum Medium
{
    Land,
    ColdSea,
    WarmSea,
}
