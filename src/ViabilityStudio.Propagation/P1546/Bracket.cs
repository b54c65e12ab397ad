namespace ViabilityStudio.Propagation.P1546;

/// <summary>Where a value lies between two neighbours of a sorted list, on a logarithmic scale. Outside the list it extrapolates.</summary>
/// <param name="Lower">The index of the lower neighbour.</param>
/// <param name="Share">0 at the lower neighbour and 1 at the upper.</param>
internal readonly record struct Bracket(int Lower, double Share)
{
    public static Bracket Of(ReadOnlySpan<double> sorted, double value)
    {
        var found = sorted.BinarySearch(value);
        var lower = Math.Clamp(found >= 0 ? found : ~found - 1, 0, sorted.Length - 2);
        return new Bracket(lower, Math.Log(value / sorted[lower]) / Math.Log(sorted[lower + 1] / sorted[lower]));
    }

    public double Between(double atLower, double atUpper) => atLower + ((atUpper - atLower) * Share);
}
