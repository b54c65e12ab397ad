using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ViabilityStudio.Propagation.Wave.Marching;

/// <summary>Soft ends for windows in height and in angle. A hard one would diffract like a real edge.</summary>
internal static class Taper
{
    /// <summary>0 up to 0 and 1 from 1, with two continuous derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Rise(Vector256<float> t)
    {
        t = Vector256.ClampNative(t, Vector256<float>.Zero, Vector256<float>.One);
        return t * t * t * ((t * ((t * 6) - Vector256.Create(15f))) + Vector256.Create(10f));
    }

    /// <summary>How much passes of a ray whose slope is this share of the Nyquist slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Band(Vector256<float> share) => Rise((Vector256<float>.One - Vector256.Abs(share)) * (1 / (1 - Mesh.PassShare)));

    /// <summary>The heights of a block's cells above the ground, in cells. The ground lies midway between two cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Cells(int block) => Vector256.Create(0.5f, 1.5f, 2.5f, 3.5f, 4.5f, 5.5f, 6.5f, 7.5f) + Vector256.Create(8f * block);
}
