namespace ViabilityStudio.Dossier.Pdf.Layout;

internal static class ColumnWidths
{
    /// <summary>
    /// Widths that add up to the total. Spare room is shared equally. When room is short the widest columns give way first,
    /// none below its least width, unless even those do not fit.
    /// </summary>
    public static double[] Share(double[] least, double[] wanted, double total)
    {
        // Lists of facts then line up with each other.
        if (wanted.Length == 2 && wanted.Max() <= total / 2)
        {
            return [total / 2, total / 2];
        }

        if (wanted.Sum() <= total)
        {
            var spare = (total - wanted.Sum()) / wanted.Length;
            return Array.ConvertAll(wanted, width => width + spare);
        }

        double[] Capped(double cap) => [.. wanted.Select((width, index) => Math.Max(least[index], Math.Min(width, cap)))];

        var (fits, overflows) = (0.0, total);
        while (overflows - fits > 0.001)
        {
            var cap = (fits + overflows) / 2;
            (fits, overflows) = Capped(cap).Sum() <= total ? (cap, overflows) : (fits, cap);
        }

        var widths = Capped(fits);
        var scale = total / widths.Sum();
        return Array.ConvertAll(widths, width => width * scale);
    }
}
