using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ViabilityStudio.Propagation.Diffraction.Sweeps;

/// <summary>The formulas that a map needs for each hill, in single precision and without calls, good to a thousandth of a decibel.</summary>
internal static class QuickLoss
{
    /// <summary>20·log of a positive number: its binary exponent, and a series for the rest, which is between √½ and √2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> AmplitudeDb(Vector256<float> ratio)
    {
        var exponent = (ratio.AsInt32() - Vector256.Create(0.70710677f).AsInt32()) >> 23;
        var rest = (ratio.AsInt32() - (exponent << 23)).AsSingle();
        var t = (rest - Vector256<float>.One) / (rest + Vector256<float>.One);
        return (6.0206f * Vector256.ConvertToSingle(exponent)) + (t * (Vector256.Create(17.37106f) + (5.88715f * t * t)));
    }

    /// <summary><see cref="RoundedObstacle.LossDb"/>, with α held to its limit, but not held at 0 dB or above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> RoundedDb(Vector256<float> obstruction, Vector256<float> alpha)
    {
        alpha = Vector256.MinNative(alpha, Vector256.Create((float)RoundedObstacle.GreatestAlpha));
        var (nu, root, s) = ((1.4142135f * obstruction) - Vector256.Create(0.1f), 0.8263075f * alpha, 1.4645919f * obstruction * alpha);
        var edge = Vector256.ConditionalSelect(Vector256.GreaterThan(nu, Vector256.Create(-0.88f)), Vector256.Sqrt((nu * nu) + Vector256<float>.One) + nu, Vector256.Create(0.4518559f));
        var curvatureDb = (root * (Vector256.Create(7.2f) - (2 * root))) + (root * root * root * (Vector256.Create(3.6f) - (0.8f * root)));
        var isDeep = Vector256.GreaterThan(s, Vector256.Create(4f));
        var shadowDb = Vector256.ConditionalSelect(isDeep, (17 * s) + Vector256.Create(6.9f - 6), (12.5f * s) + Vector256.Create(6.9f));
        return curvatureDb + shadowDb + AmplitudeDb(Vector256.ConditionalSelect(isDeep, edge / s, edge));
    }

    /// <summary>No hill, however round, has so much loss with a lesser H/R. Two straight lines lie above the formula.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float LeastObstruction(float lossDb) =>
        float.MaxNative(-(float)CurvedPath.FreeClearance, float.MinNative((lossDb - 17) * (1f / 28), (lossDb - 17) * (1f / 42)));

    /// <summary>A third of the binary exponent is within 4 % of the root, and one step of Halley's method brings it within 0.003 %.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float CubeRoot(float value)
    {
        const uint TwoThirdsOfBias = 0x2A510000;
        var root = BitConverter.UInt32BitsToSingle((BitConverter.SingleToUInt32Bits(value) / 3) + TwoThirdsOfBias);
        var cube = root * root * root;
        return root * (cube + value + value) / (cube + cube + value);
    }
}
