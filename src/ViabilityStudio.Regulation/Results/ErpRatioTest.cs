namespace ViabilityStudio.Regulation.Results;

/// <summary>The test of co-located stations: margin = 10·log(wanted ERP / interfering ERP) − ratio + any existing excess.</summary>
/// <param name="Member">The id of the complementary or reserve station that is tested; null for the main one.</param>
/// <param name="ExistingExcessDb">In an alteration, by how much this test already failed before it.</param>
internal sealed record ErpRatioTest(
    Direction Direction,
    string? Member,
    double WantedErpKw,
    double InterferingErpKw,
    double ProtectionRatioDb,
    double? ExistingExcessDb,
    double MarginDb);
