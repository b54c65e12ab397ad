namespace ViabilityStudio.Propagation.P1546;

/// <summary>The frequencies, times, heights and distances at which ITU-R P.1546 gives its curves.</summary>
internal static class NominalValues
{
    public const double FreeSpaceAtOneKmDbuvm = 106.9;

    public static ReadOnlySpan<double> FrequenciesMhz => [100, 600, 2000];

    public static ReadOnlySpan<double> TimesPercent => [1, 10, 50];

    public static ReadOnlySpan<double> HeightsM => [10, 20, 37.5, 75, 150, 300, 600, 1200];

    public static ReadOnlySpan<double> DistancesKm =>
    [
        1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20,
        25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100,
        110, 120, 130, 140, 150, 160, 170, 180, 190, 200,
        225, 250, 275, 300, 325, 350, 375, 400, 425, 450, 475, 500, 525, 550, 575, 600,
        625, 650, 675, 700, 725, 750, 775, 800, 825, 850, 875, 900, 925, 950, 975, 1000,
    ];

    /// <summary>Free space for 1 kW ERP, which is also the ceiling of the land curves.</summary>
    public static double FreeSpaceDbuvm(double distanceKm) => FreeSpaceAtOneKmDbuvm - (20 * Math.Log10(distanceKm));
}
