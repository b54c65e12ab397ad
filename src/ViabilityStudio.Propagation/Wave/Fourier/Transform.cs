using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ViabilityStudio.Propagation.Wave.Fourier;

/// <summary>
/// A single-precision FFT of one size, for convolutions. Passes over whole blocks transform the eight lanes side by side, and an
/// 8-point transform inside each block joins them. The spectrum stays in the order that this leaves: see <see cref="Frequencies"/>.
/// </summary>
internal sealed class Transform
{
    private const float Root = 0.70710678f;

    private static readonly Transform?[] Sizes = new Transform?[64];

    /// <summary>The multiple of an eighth of the sampling rate that each lane of the spectrum starts at.</summary>
    private static readonly int[] LaneEighths = [0, -4, 2, -2, 1, -3, 3, -1];

    private readonly Pass[] passes;
    private readonly Complex8[] laneTwiddles;

    /// <summary>For each block of the spectrum, from the lowest frequency up, where it lies.</summary>
    private readonly int[] places;

    private Transform(int blocks)
    {
        List<Pass> chosen = [];
        int[] bins = [0];
        for (var length = blocks; length > 1;)
        {
            var radix = length % 3 == 0 ? 3 : BitOperations.Log2((uint)length) % 2 == 1 ? 2 : 4;
            var weight = blocks / length;
            chosen.Add(new Pass(radix, length));
            bins = [.. bins.SelectMany(bin => Enumerable.Range(0, radix).Select(leg => bin + (leg * weight)))];
            length /= radix;
        }

        passes = [.. chosen];
        places = [.. Enumerable.Range(0, blocks).OrderBy(place => bins[place])];
        laneTwiddles = Array.ConvertAll(bins, bin => Complex8.Of(lane => Complex8.Turn(-Math.Tau * bin * lane / (Complex8.Count * blocks))));
        Frequencies = Array.ConvertAll(bins, bin => Complex8.Of(lane => Frequency(bin, lane, blocks)).Re);
        Bins = bins;
    }

    public int Blocks => places.Length;

    /// <summary>Of each number of the spectrum, as a share of the Nyquist frequency, from −1 to 1.</summary>
    public Vector256<float>[] Frequencies { get; }

    private int[] Bins { get; }

    /// <summary>The least transform of at least so many blocks. Its size is a power of two, or three times one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Transform Holding(int blocks)
    {
        var power = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(4, blocks));
        var size = blocks <= power / 4 * 3 ? power / 4 * 3 : power;
        return Sizes[(2 * BitOperations.Log2((uint)power)) + (size == power ? 1 : 0)] ??= new Transform(size);
    }

    /// <summary>A function of the frequency, as a share of the Nyquist frequency, in the order of the spectrum.</summary>
    public Complex8[] Tabulate(Func<double, Complex> response) => Array.ConvertAll(Bins, bin => Complex8.Of(lane => response(Frequency(bin, lane, Blocks))));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(Span<Complex8> blocks)
    {
        foreach (var pass in passes)
        {
            pass.Forward(blocks);
        }

        var twiddles = laneTwiddles;
        for (var place = 0; place < blocks.Length; place++)
        {
            blocks[place] = Halves(blocks[place] * twiddles[place]) * EighthTurns();
        }

        foreach (ref var block in blocks)
        {
            block = Neighbours(Pairs(block) * QuarterTurns());
        }
    }

    /// <summary>Undoes <see cref="Forward"/>, but for a factor of the count of numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Back(Span<Complex8> blocks)
    {
        foreach (ref var block in blocks)
        {
            block = Pairs(Neighbours(block).TimesConjugate(QuarterTurns()));
        }

        var twiddles = laneTwiddles;
        for (var place = 0; place < blocks.Length; place++)
        {
            blocks[place] = Halves(blocks[place].TimesConjugate(EighthTurns())).TimesConjugate(twiddles[place]);
        }

        for (var index = passes.Length - 1; index >= 0; index--)
        {
            passes[index].Back(blocks);
        }
    }

    /// <summary>Multiplies a spectrum by a response, and moves the signal so that what lay at <paramref name="shiftCells"/> comes to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Filter(Span<Complex8> spectrum, ReadOnlySpan<Complex8> response, double shiftCells)
    {
        // The phases are carried in double precision: their rounding would otherwise light up deep shadows.
        var one = Complex8.Turn(Math.Tau * shiftCells / Complex8.Count);
        Complex two = one * one, three = two * one;
        var lanes = Complex8.Of(Complex.One, Complex.Conjugate(two * two), two, Complex.Conjugate(two), one, Complex.Conjugate(three), three, Complex.Conjugate(one));
        var perBin = Complex8.Turn(Math.Tau * shiftCells / (Complex8.Count * Blocks));
        var turn = Complex.One;
        foreach (var place in places)
        {
            spectrum[place] *= response[place] * (lanes * Complex8.All(turn));
            turn *= perBin;
        }
    }

    private static double Frequency(int bin, int lane, int blocks) => (LaneEighths[lane] + ((double)bin / blocks)) / 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex8 EighthTurns() => new(Vector256.Create(1, 1, 1, 1, 1, Root, 0, -Root), Vector256.Create(0, 0, 0, 0, 0, -Root, -1, -Root));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex8 QuarterTurns() => new(Vector256.Create(1f, 1, 1, 0, 1, 1, 1, 0), Vector256.Create(0f, 0, 0, -1, 0, 0, 0, -1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex8 Halves(Complex8 x) => Butterflies(
        x, Vector256.Shuffle(x.Re, Vector256.Create(4, 5, 6, 7, 0, 1, 2, 3)), Vector256.Shuffle(x.Im, Vector256.Create(4, 5, 6, 7, 0, 1, 2, 3)), Vector256.Create(1f, 1, 1, 1, -1, -1, -1, -1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex8 Pairs(Complex8 x) => Butterflies(
        x, Vector256.Shuffle(x.Re, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5)), Vector256.Shuffle(x.Im, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5)), Vector256.Create(1f, 1, -1, -1, 1, 1, -1, -1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex8 Neighbours(Complex8 x) => Butterflies(
        x, Vector256.Shuffle(x.Re, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6)), Vector256.Shuffle(x.Im, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6)), Vector256.Create(1f, -1, 1, -1, 1, -1, 1, -1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex8 Butterflies(Complex8 x, Vector256<float> partnersRe, Vector256<float> partnersIm, Vector256<float> signs) =>
        new(Vector256.MultiplyAddEstimate(x.Re, signs, partnersRe), Vector256.MultiplyAddEstimate(x.Im, signs, partnersIm));
}
