using ViabilityStudio.Formats.Layers.Projections;

namespace ViabilityStudio.Formats.Relief.Rasters;

/// <summary>Where a raster's samples lie, in the units of its coordinate system, and the blocks in which they are decoded.</summary>
/// <param name="FirstX">Of the first sample, which is the middle of its cell.</param>
/// <param name="StepY">Negative when the north row comes first.</param>
internal sealed record RasterLayout(Crs Crs, int Rows, int Columns, double FirstX, double FirstY, double StepX, double StepY)
{
    public int BlockRows { get; init; } = Rows;

    public int BlockColumns { get; init; } = Columns;

    public int BlocksAcross => ((Columns - 1) / BlockColumns) + 1;

    public long Blocks => BlocksAcross * (((Rows - 1L) / BlockRows) + 1);

    public double LastX => FirstX + ((Columns - 1) * StepX);

    public double LastY => FirstY + ((Rows - 1) * StepY);

    /// <summary>Whether its coordinates are possible in its system, with cells of 1° or 100 km at most. UTM is often stretched over several zones.</summary>
    public bool IsOnEarth => StepX > 0 && StepY != 0 && (Crs.UtmZone == 0
        ? FirstX >= -181 && LastX <= 181 && Math.Max(Math.Abs(FirstY), Math.Abs(LastY)) <= 91 && Math.Max(StepX, Math.Abs(StepY)) <= 1
        : FirstX >= -2e6 && LastX <= 3e6 && Math.Abs(FirstY - Equator) <= 8e6 && Math.Abs(LastY - Equator) <= 8e6 && StepX is >= 0.1 and <= 1e5 && Math.Abs(StepY) <= 1e5);

    private double Equator => Crs.UtmZone < 0 ? 1e7 : 0;
}
