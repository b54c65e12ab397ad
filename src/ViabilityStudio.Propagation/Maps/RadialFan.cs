using System.Runtime.CompilerServices;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Grids;

namespace ViabilityStudio.Propagation.Maps;

/// <summary>
/// Evenly spaced radials from north, and the wanted cells that each serves. Without a given angle they are so dense that
/// one crosses every cell, and a cell takes the nearest sample. With one, a cell takes from the four samples around it.
/// </summary>
internal sealed class RadialFan
{
    private const int FewestRadials = 8;

    /// <summary>The angle between so many radials is still well above what a cell's azimuth is rounded to.</summary>
    private const int MostRadials = 1 << 20;

    private readonly float[] distancesKm;
    private readonly float[] azimuthsDeg;
    private readonly int[] starts;
    private readonly int[] cellsByRadial;
    private readonly double radialsPerDeg;
    private readonly double samplesPerKm;

    public RadialFan(GeoPoint site, MapGrid grid, bool[] wantedCells, double stepKm, double? stepDeg, Crew crew)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(stepDeg ?? 1, nameof(stepDeg));
        (distancesKm, azimuthsDeg) = (GC.AllocateUninitializedArray<float>(grid.Cells), GC.AllocateUninitializedArray<float>(grid.Cells));
        Grid = grid;
        var view = new PolarView(grid, site);
        var reachesKm = new double[grid.Rows];
        crew.Share(grid.Rows, (_, row) => reachesKm[row] = Locate(view, row, wantedCells.AsSpan(row * grid.Columns, grid.Columns)));

        // Cells wider than the profile's step still get a radial near their centre.
        var reachKm = reachesKm.Max();
        var cellKm = grid.CellDeg * GreatCircle.KmPerDegree * Math.Cos(double.DegreesToRadians(Math.Max(Math.Abs(grid.NorthDeg), Math.Abs(grid.SouthDeg))));
        var needed = 360 / stepDeg ?? Math.Tau * reachKm / Math.Min(cellKm, stepKm);
        Radials = 2 * (int)Math.Ceiling(Math.Clamp(needed, FewestRadials, MostRadials) / 2);
        (StepKm, Interpolates, radialsPerDeg, samplesPerKm) = (stepKm, stepDeg is not null, Radials / 360.0, 1 / stepKm);
        MostSamples = (int)(reachKm * samplesPerKm) + 3;
        starts = new int[Radials + 2];
        cellsByRadial = Sort(wantedCells);
    }

    public MapGrid Grid { get; }

    /// <summary>An even number.</summary>
    public int Radials { get; }

    public bool Interpolates { get; }

    public double StepKm { get; }

    public int MostSamples { get; }

    public double AzimuthDeg(int radial) => radial * 360.0 / Radials;

    /// <summary>Marks the samples of a radial that its cells take from, and gives the last of them, or 0 when it serves no cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Mark(int radial, Span<bool> wanted)
    {
        var last = 0;
        for (var side = Interpolates ? 1 : 0; side >= 0; side--)
        {
            foreach (var cell in CellsOf(radial, side))
            {
                var sample = SampleOf(cell);
                var next = Interpolates ? sample + 1 : sample;
                wanted[sample] = wanted[next] = true;
                last = Math.Max(last, next);
            }
        }

        return last;
    }

    /// <summary>Gives a radial's fields to its cells. When interpolating, the even radials must all come before the odd ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(int radial, ReadOnlySpan<float> samplesDbuvm, Span<float> cellsDbuvm)
    {
        if (!Interpolates)
        {
            foreach (var cell in CellsOf(radial, 0))
            {
                cellsDbuvm[cell] = samplesDbuvm[SampleOf(cell)];
            }

            return;
        }

        for (var side = 0; side <= 1; side++)
        {
            foreach (var cell in CellsOf(radial, side))
            {
                var (sample, across) = (SampleOf(cell), azimuthsDeg[cell] * radialsPerDeg);
                var along = Math.Max(0, (distancesKm[cell] * samplesPerKm) - sample);
                var weight = Math.Abs(1 - side - (across - Math.Floor(across)));
                var partDbuvm = (float)(weight * double.Lerp(samplesDbuvm[sample], samplesDbuvm[sample + 1], along));
                cellsDbuvm[cell] = radial % 2 == 0 ? partDbuvm : cellsDbuvm[cell] + partDbuvm;
            }
        }
    }

    public double DistanceKm(int cell) => distancesKm[cell];

    /// <param name="side">0 for the radial's own cells, 1 for those of the radial before it.</param>
    public ReadOnlySpan<int> CellsOf(int radial, int side)
    {
        var owner = (radial + Radials - side) % Radials;
        return cellsByRadial.AsSpan(starts[owner], starts[owner + 1] - starts[owner]);
    }

    /// <summary>The nearest sample, or the one before the cell when interpolating. It is never the transmitter's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SampleOf(int cell) => Math.Max(1, double.ConvertToIntegerNative<int>((distancesKm[cell] * samplesPerKm) + (Interpolates ? 0 : 0.5)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RadialOf(int cell) =>
        double.ConvertToIntegerNative<int>((azimuthsDeg[cell] * radialsPerDeg) + (Interpolates ? 0 : 0.5)) is var radial && radial < Radials ? radial : 0;

    /// <summary>Notes where a row's cells lie, and gives the distance of the farthest wanted one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Locate(PolarView view, int row, ReadOnlySpan<bool> wanted)
    {
        var (first, last) = (wanted.IndexOf(true), wanted.LastIndexOf(true));
        if (first < 0)
        {
            return 0;
        }

        // Along a row the distance falls and then rises.
        var rowKm = distancesKm.AsSpan(row * wanted.Length, wanted.Length);
        view.Row(row, rowKm, azimuthsDeg.AsSpan(row * wanted.Length, wanted.Length));
        return Math.Max(rowKm[first], rowKm[last]);
    }

    /// <summary>A counting sort, which leaves each radial's first place in <see cref="starts"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Sort(bool[] wantedCells)
    {
        for (var cell = 0; cell < wantedCells.Length; cell++)
        {
            if (wantedCells[cell])
            {
                starts[RadialOf(cell) + 2]++;
            }
        }

        for (var radial = 2; radial < starts.Length; radial++)
        {
            starts[radial] += starts[radial - 1];
        }

        var sorted = GC.AllocateUninitializedArray<int>(starts[^1]);
        for (var cell = 0; cell < wantedCells.Length; cell++)
        {
            if (wantedCells[cell])
            {
                sorted[starts[RadialOf(cell) + 1]++] = cell;
            }
        }

        return sorted;
    }
}
