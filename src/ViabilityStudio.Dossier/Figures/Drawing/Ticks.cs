namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <summary>Round values that span a range, for an axis.</summary>
internal readonly record struct Ticks(double First, double Last, double Step)
{
    public int Decimals => Math.Max(0, -(int)Math.Floor(Math.Log10(Step) + 1e-9));

    public IEnumerable<double> Values
    {
        get
        {
            var (first, step) = (First, Step);
            return Enumerable.Range(0, (int)Math.Round((Last - First) / Step) + 1).Select(index => first + (index * step));
        }
    }

    /// <summary>Steps of 1, 2 or 5 times a power of ten, about <paramref name="steps"/> of them or fewer.</summary>
    public static Ticks Spanning(double least, double greatest, int steps)
    {
        var step = RoundStep(greatest - least > 1e-9 ? (greatest - least) / steps : 1);
        var first = Math.Floor((least / step) + 1e-9) * step;
        return new Ticks(first, Math.Max(first + step, Math.Ceiling((greatest / step) - 1e-9) * step), step);
    }

    /// <summary>The least round step that is not below the given one.</summary>
    public static double RoundStep(double step)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        return power * (step / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    /// <summary>0 at the first tick and 1 at the last.</summary>
    public double Share(double value) => (value - First) / (Last - First);
}
