using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ViabilityStudio.Propagation.Wave.Fourier;

namespace ViabilityStudio.Propagation.Wave.Marching;

/// <summary>An antenna between cells: a windowed sinc that reads a line at one height and, alike, excites it there.</summary>
internal sealed class Probe
{
    private const int ReachCells = Complex8.Count;

    public Probe(double heightCells)
    {
        FirstBlock = (int)(heightCells / Complex8.Count) - 1;
        Weights = [.. Enumerable.Range(FirstBlock, 3).Select(block => Complex8.Of(lane => Weight((Complex8.Count * block) + lane + 0.5 - heightCells)).Re)];
    }

    /// <summary>−1 is the block just below the ground.</summary>
    public int FirstBlock { get; }

    public Vector256<float>[] Weights { get; }

    /// <param name="line">Periodic, with the ground at its start.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Power(ReadOnlySpan<Complex8> line)
    {
        var sum = (line[FirstBlock < 0 ? line.Length - 1 : FirstBlock] * Weights[0]) + (line[FirstBlock + 1] * Weights[1]) + (line[FirstBlock + 2] * Weights[2]);
        double re = Vector256.Sum(sum.Re), im = Vector256.Sum(sum.Im);
        return (re * re) + (im * im);
    }

    private static double Weight(double cells) => Math.Abs(cells) >= ReachCells ? 0
        : cells == 0 ? 1
        : double.SinPi(cells) / (Math.PI * cells) * Math.Exp(6 * (Math.Sqrt(1 - Math.Pow(cells / ReachCells, 2)) - 1));
}
