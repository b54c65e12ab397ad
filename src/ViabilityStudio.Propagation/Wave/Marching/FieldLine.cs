using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ViabilityStudio.Propagation.Wave.Fourier;

namespace ViabilityStudio.Propagation.Wave.Marching;

/// <summary>
/// The complex field on a vertical line that stands on the ground, and the step that carries it to the next node. The line rises and
/// falls with the ground but is never tilted with it, so a steep slope costs the waves that pass above it nothing.
/// </summary>
internal sealed class FieldLine(Mesh mesh, Propagators propagators, double receiverHeightM)
{
    /// <summary>The kernel's tails reach this far past its steepest ray.</summary>
    private const int TailBlocks = 2;

    /// <summary>Eight times Manolopoulos's strength, so that a ray is spent before it meets the layer's edge.</summary>
    private const double Absorption = 8 * 1.164 * Math.PI;

    /// <summary>A step at the ground, as cells can hold it: ½ + Si(π·cells)/π, cut short.</summary>
    private static readonly Vector256<float> AboveGround = Vector256.Create(0.9363f, 1.0119f, 0.9952f, 1.0012f, 1, 1, 1, 1);
    private static readonly Vector256<float> BelowGround = Vector256.Create(0, 0, 0, 0, -0.0012f, 0.0048f, -0.0119f, 0.0637f);

    private readonly BlockBuffer buffer = new();
    private readonly GroundImage image = new(mesh);
    private readonly Probe?[] receivers = new Probe?[Mesh.Levels];
    private readonly Probe?[] sources = new Probe?[Mesh.Levels];
    private Complex8 underGround;
    private int usedBlocks;
    private int level;
    private double receivedPower;

    /// <summary>Puts a point source on the line. Its height is the same at every start.</summary>
    public void Start(double heightM, int startLevel)
    {
        level = startLevel;
        var source = sources[level] ??= new Probe(heightM / mesh.CellM(level));
        usedBlocks = source.FirstBlock + source.Weights.Length;
        var line = buffer.First(usedBlocks);
        line.Clear();
        underGround = default;
        for (var block = source.FirstBlock; block < usedBlocks; block++)
        {
            (block < 0 ? ref underGround : ref line[block]) = new Complex8(source.Weights[block - source.FirstBlock] / (float)mesh.CellM(level), default);
        }
    }

    /// <summary>Becomes as much of another line as the window holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyFrom(FieldLine other, Window window)
    {
        (level, underGround) = (other.level, other.underGround);
        usedBlocks = Math.Min(other.usedBlocks, BlocksIn(window.TopM, level));
        other.buffer.First(usedBlocks).CopyTo(buffer.First(usedBlocks));
        Absorb(buffer.First(usedBlocks), window);
    }

    /// <summary>The power at the receiver's height over that of free space, where the line stands at this node.</summary>
    public double Gain(int node) => receivedPower * mesh.WavelengthM * node * mesh.StepM;

    /// <summary>One Fresnel-Kirchhoff integral, over the line and its image in the ground ahead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(double riseM, Cover cover, int nextLevel, Window window)
    {
        var (coarse, fine) = (Math.Min(level, nextLevel), Math.Max(level, nextLevel));
        var imageBlocks = image.Prepare(riseM / mesh.StepM, cover, level);

        // The transform is periodic: it must be so long that nothing leaving one end comes into the new window from the other.
        var blockM = Complex8.Count * mesh.CellM(level);
        var spanM = Math.Max(((usedBlocks + 1) * blockM) - riseM, riseM + window.TopM + (imageBlocks * blockM)) + (mesh.NyquistSlope(coarse) * mesh.StepM);
        var heldM = Math.Max((usedBlocks + imageBlocks + 1) * blockM, window.TopM);
        var coarseBlocks = Transform.Holding(BlocksIn(Math.Max(spanM, heldM), coarse) + TailBlocks).Blocks;
        var transform = Transform.Holding(coarseBlocks << (fine - coarse));
        var cells = buffer.First(transform.Blocks);

        var line = cells[..(coarseBlocks << (level - coarse))];
        line[usedBlocks..].Clear();
        line[^1] = underGround;
        image.AddTo(line, usedBlocks);
        if (nextLevel > level)
        {
            Spread(cells, nextLevel - level);
        }

        transform.Forward(cells);
        transform.Filter(cells, propagators.For(transform, fine, coarse), (riseM + ((mesh.CellM(nextLevel) - mesh.CellM(level)) / 2)) / mesh.CellM(fine));
        transform.Back(cells);
        if (nextLevel < level)
        {
            Thin(cells, level - nextLevel);
        }

        level = nextLevel;
        Settle(cells[..(coarseBlocks << (level - coarse))], window);
    }

    /// <summary>Puts zeros between the cells. The step's band limit then fills them in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Spread(Span<Complex8> cells, int doublings)
    {
        for (var blocks = cells.Length >> doublings; blocks < cells.Length; blocks *= 2)
        {
            for (var block = blocks - 1; block >= 0; block--)
            {
                var from = cells[block] * Vector256.Create(2f);
                cells[(2 * block) + 1] = new Complex8(Vector256.WidenUpper(from.Re.AsUInt32()).AsSingle(), Vector256.WidenUpper(from.Im.AsUInt32()).AsSingle());
                cells[2 * block] = new Complex8(Vector256.WidenLower(from.Re.AsUInt32()).AsSingle(), Vector256.WidenLower(from.Im.AsUInt32()).AsSingle());
            }
        }
    }

    /// <summary>Keeps every other cell, so many times over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Thin(Span<Complex8> cells, int halvings)
    {
        for (var blocks = cells.Length / 2; blocks >= cells.Length >> halvings; blocks /= 2)
        {
            for (var block = 0; block < blocks; block++)
            {
                Complex8 lower = cells[2 * block], upper = cells[(2 * block) + 1];
                cells[block] = new Complex8(Vector256.Narrow(lower.Re.AsUInt64(), upper.Re.AsUInt64()).AsSingle(), Vector256.Narrow(lower.Im.AsUInt64(), upper.Im.AsUInt64()).AsSingle());
            }
        }
    }

    /// <summary>Reads the receiver, then cuts the line off at the ground and at the window's top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle(Span<Complex8> line, Window window)
    {
        receivedPower = (receivers[level] ??= new Probe(receiverHeightM / mesh.CellM(level))).Power(line);
        underGround = line[^1] * BelowGround;
        line[0] *= AboveGround;
        usedBlocks = BlocksIn(window.TopM, level);
        Absorb(line[..usedBlocks], window);
    }

    /// <summary>The loss grows without bound towards the top, in the form of Manolopoulos's absorbing potential, which reflects little.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Absorb(Span<Complex8> line, Window window)
    {
        var cellM = mesh.CellM(level);
        var (one, clear) = (Vector256<float>.One, Vector256.Create((float)(window.ClearM / cellM)));
        var (perCell, edge) = ((float)(cellM / window.LayerM), (float)(window.LayerM / window.EdgeM));
        var strength = (float)(Absorption * mesh.WavelengthM * mesh.StepM / (window.LayerM * window.LayerM));
        for (var block = (int)(window.ClearM / (Complex8.Count * cellM)); block < line.Length; block++)
        {
            var depth = Vector256.ClampNative((Taper.Cells(block) - clear) * perCell, Vector256<float>.Zero, one);
            var square = depth * depth;
            var room = (one - square) * (one - square);
            line[block] *= Taper.Rise((one - depth) * edge) * room / (room + (square * (Vector256.Create(3f) - square) * strength));
        }
    }

    private int BlocksIn(double heightM, int cellLevel) => (int)(heightM / (Complex8.Count * mesh.CellM(cellLevel))) + 1;
}
