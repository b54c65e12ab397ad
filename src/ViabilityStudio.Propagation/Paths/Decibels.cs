namespace ViabilityStudio.Propagation.Paths;

/// <summary>Power ratios in decibels. With kilowatts these are dBk.</summary>
internal static class Decibels
{
    public static double FromRatio(double ratio) => 10 * Math.Log10(ratio);

    public static double ToRatio(double db) => Math.Pow(10, db / 10);
}
