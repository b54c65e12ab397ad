using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ViabilityStudio.Propagation.Wave.Fourier;

namespace ViabilityStudio.Propagation.Wave.Marching;

/// <summary>
/// The reflected half of a step's integral: the foot of the line, mirrored in the sloping ground. Each plane wave in it gets the
/// reflection coefficient of its own grazing angle, and one that would leave more steeply than the cells can carry is dropped.
/// </summary>
internal sealed class GroundImage(Mesh mesh)
{
    /// <summary>Past this k·σ·sin ψ, rough ground reflects less than a thousandth.</summary>
    private const double RoughestPhase = 1.86;

    // In Fresnel radii of one step: how far the foot reaches past the highest ray that meets the ground, and then how gently it ends.
    private const double MarginRadii = 2.5;
    private const double FadeRadii = 2;

    private readonly BlockBuffer buffer = new();
    private double slope;
    private int level;
    private Cover cover = null!;
    private double fadeCells;
    private int footBlocks;
    private int blurBlocks;

    /// <summary>Readies the image for a step.</summary>
    /// <returns>How many blocks it reaches below the ground.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Prepare(double groundSlope, Cover groundCover, int cellLevel)
    {
        (slope, cover, level) = (groundSlope, groundCover, cellLevel);
        var steepestGrazing = Math.Min(mesh.NyquistSlope(level) - Math.Abs(slope), RoughestPhase / (mesh.WavenumberPerM * cover.RoughnessM));
        if (steepestGrazing <= 0)
        {
            return footBlocks = 0;
        }

        var cellM = mesh.CellM(level);
        fadeCells = FadeRadii * mesh.StepFresnelM / cellM;
        footBlocks = (int)(((((steepestGrazing * mesh.StepM) + (MarginRadii * mesh.StepFresnelM)) / cellM) + fadeCells) / Complex8.Count) + 1;

        // Roughness blurs the image by a Gaussian of twice its own height.
        blurBlocks = 2 + (int)(8 * cover.RoughnessM / (cellM * Complex8.Count));
        return footBlocks + blurBlocks;
    }

    /// <param name="line">Periodic, with the ground at its start, and longer than the image is deep.</param>
    /// <param name="usedBlocks">Those above the ground that hold a field.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<Complex8> line, int usedBlocks)
    {
        if (footBlocks == 0)
        {
            return;
        }

        var transform = Transform.Holding(footBlocks + (2 * blurBlocks));
        var foot = buffer.First(transform.Blocks);
        var copied = Math.Min(footBlocks, usedBlocks);
        for (var block = 0; block < copied; block++)
        {
            foot[block] = line[block] * Taper.Rise((Vector256.Create((float)(Complex8.Count * footBlocks)) - Taper.Cells(block)) * (float)(1 / fadeCells));
        }

        foot[copied..].Clear();
        foot[^1] = line[^1];
        transform.Forward(foot);
        Reflect(foot, transform.Frequencies);
        transform.Back(foot);
        Mirror(foot, line);
    }

    /// <summary>exp(−x) for x ≥ 0, within 0.0001: the eighth power of a series in x/8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Decay(Vector256<float> x)
    {
        var (one, y) = (Vector256<float>.One, Vector256.MinNative(x * 0.125f, Vector256.Create(4f)));
        var root = one / (one + (y * (one + (y * (Vector256.Create(0.5f) + (y * (Vector256.Create(1f / 6) + (y * (1f / 24)))))))));
        root *= root;
        root *= root;
        return root * root;
    }

    /// <summary>Fresnel's coefficient for horizontal polarisation, times Ament's factor for roughness, exp(−2(k·σ·sin ψ)²).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reflect(Span<Complex8> spectrum, ReadOnlySpan<Vector256<float>> frequencies)
    {
        var nyquist = (float)mesh.NyquistSlope(level);
        var ground = Vector256.Create((float)slope / nyquist);
        var contrast = Vector256.Create((float)cover.Permittivity - 1);
        var phase = (float)(mesh.WavenumberPerM * cover.RoughnessM);
        var scale = 1f / (Complex8.Count * spectrum.Length);
        for (var place = 0; place < spectrum.Length; place++)
        {
            var arriving = frequencies[place];
            var grazing = (ground - arriving) * nyquist;
            var inside = Vector256.Sqrt(contrast + (grazing * grazing));
            var rough = Decay(grazing * grazing * (2 * phase * phase));
            var carried = Taper.Band(Vector256.MaxNative(Vector256.Abs(arriving), Vector256.Abs(ground + ground - arriving)));

            // A rising wave has a negative grazing angle. The coefficient must run on smoothly through 0, but not to its pole.
            var held = Vector256.MaxNative(grazing, Vector256.Create(-0.25f));
            spectrum[place] *= (held - inside) / (held + inside) * rough * carried * scale;
        }
    }

    /// <summary>The image at −z is the foot at z times exp(−2i·k·slope·z), which turns a ray of slope θ into one of 2·slope − θ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mirror(ReadOnlySpan<Complex8> foot, Span<Complex8> line)
    {
        var perCell = -2 * mesh.WavenumberPerM * slope * mesh.CellM(level);
        var one = Complex8.Turn(perCell);
        Complex two = one * one, three = two * one, four = two * two, eight = four * four;
        var lanes = Complex8.Of(Complex.One, one, two, three, four, four * one, four * two, four * three);
        var turn = Complex8.Turn(perCell * (0.5 - (Complex8.Count * blurBlocks)));
        for (var block = -blurBlocks; block < footBlocks + blurBlocks; block++)
        {
            line[block < 0 ? -1 - block : line.Length - 1 - block] += (foot[block < 0 ? foot.Length + block : block] * (lanes * Complex8.All(turn))).Reversed;
            turn *= eight;
        }
    }
}
