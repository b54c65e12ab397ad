using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Regulation.Stations;

/// <summary>The chain from a transmitter to its antenna.</summary>
internal sealed record Transmitter(double PowerKw, double GainDbd, double LineLengthM, double LineAttenuationDbPer100M, double OtherLossesDb)
{
    public double TotalLossDb => (LineLengthM * LineAttenuationDbPer100M / 100) + OtherLossesDb;

    public double ErpKw => PowerKw * Decibels.ToRatio(GainDbd - TotalLossDb);
}
