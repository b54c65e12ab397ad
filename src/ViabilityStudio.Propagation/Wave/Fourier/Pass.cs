using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ViabilityStudio.Propagation.Wave.Fourier;

/// <summary>One pass of an in-place FFT over whole blocks: decimation in frequency forward, and its mirror back.</summary>
internal sealed class Pass
{
    private const float SinThird = 0.8660254f;

    private readonly int radix;
    private readonly int stride;
    private readonly Vector2[] twiddles;

    /// <param name="radix">2, 3 or 4.</param>
    /// <param name="length">Of the runs of blocks that it splits.</param>
    public Pass(int radix, int length)
    {
        (this.radix, stride) = (radix, length / radix);
        twiddles = [.. Enumerable.Range(0, stride)
            .SelectMany(index => Enumerable.Range(1, radix - 1).Select(leg => Complex8.Turn(-Math.Tau * index * leg / length)))
            .Select(turn => new Vector2((float)turn.Real, (float)turn.Imaginary))];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(Span<Complex8> blocks)
    {
        nint step = stride;
        for (var start = 0; start < blocks.Length; start += radix * stride)
        {
            ref var a = ref blocks.Slice(start, radix * stride)[0];
            ref var w = ref MemoryMarshal.GetArrayDataReference(twiddles);
            for (var left = step; left > 0; left--, a = ref Unsafe.Add(ref a, 1), w = ref Unsafe.Add(ref w, radix - 1))
            {
                ref var b = ref Unsafe.Add(ref a, step);
                if (radix == 4)
                {
                    ref var c = ref Unsafe.Add(ref b, step);
                    ref var d = ref Unsafe.Add(ref c, step);
                    Complex8 evenSum = a + c, evenGap = a - c, oddSum = b + d, oddGap = b - d;
                    a = evenSum + oddSum;
                    b = evenGap.MinusI(oddGap) * Complex8.All(w);
                    c = (evenSum - oddSum) * Complex8.All(Unsafe.Add(ref w, 1));
                    d = evenGap.PlusI(oddGap) * Complex8.All(Unsafe.Add(ref w, 2));
                }
                else if (radix == 3)
                {
                    ref var c = ref Unsafe.Add(ref b, step);
                    Complex8 sum = b + c, gap = (b - c) * Vector256.Create(SinThird), middle = a - (sum * Vector256.Create(0.5f));
                    a += sum;
                    b = middle.MinusI(gap) * Complex8.All(w);
                    c = middle.PlusI(gap) * Complex8.All(Unsafe.Add(ref w, 1));
                }
                else
                {
                    var gap = a - b;
                    a += b;
                    b = gap * Complex8.All(w);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Back(Span<Complex8> blocks)
    {
        nint step = stride;
        for (var start = 0; start < blocks.Length; start += radix * stride)
        {
            ref var a = ref blocks.Slice(start, radix * stride)[0];
            ref var w = ref MemoryMarshal.GetArrayDataReference(twiddles);
            for (var left = step; left > 0; left--, a = ref Unsafe.Add(ref a, 1), w = ref Unsafe.Add(ref w, radix - 1))
            {
                ref var b = ref Unsafe.Add(ref a, step);
                var second = b.TimesConjugate(Complex8.All(w));
                if (radix == 4)
                {
                    ref var c = ref Unsafe.Add(ref b, step);
                    ref var d = ref Unsafe.Add(ref c, step);
                    var third = c.TimesConjugate(Complex8.All(Unsafe.Add(ref w, 1)));
                    var fourth = d.TimesConjugate(Complex8.All(Unsafe.Add(ref w, 2)));
                    Complex8 evenSum = a + third, evenGap = a - third, oddSum = second + fourth, oddGap = second - fourth;
                    a = evenSum + oddSum;
                    b = evenGap.PlusI(oddGap);
                    c = evenSum - oddSum;
                    d = evenGap.MinusI(oddGap);
                }
                else if (radix == 3)
                {
                    ref var c = ref Unsafe.Add(ref b, step);
                    var third = c.TimesConjugate(Complex8.All(Unsafe.Add(ref w, 1)));
                    Complex8 sum = second + third, gap = (second - third) * Vector256.Create(SinThird), middle = a - (sum * Vector256.Create(0.5f));
                    a += sum;
                    b = middle.PlusI(gap);
                    c = middle.MinusI(gap);
                }
                else
                {
                    b = a - second;
                    a += second;
                }
            }
        }
    }
}
