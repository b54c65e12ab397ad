using System.Globalization;
using ViabilityStudio.Formats.Relief;

namespace ViabilityStudio.Formats.Tests.Relief;

/// <summary>ASCII grids of a known surface.</summary>
internal static class Grids
{
    /// <summary>Whole metres on the samples of a grid of 0.001°. Bilinear reading restores it exactly.</summary>
    public static double PlaneM(double latitude, double longitude) => 1000 + (2000 * (latitude + 23)) + (4000 * (longitude + 47));

    /// <summary>A square of cells, given its south-west corner.</summary>
    public static string Ascii(double south, double west, int side, double cell = 0.001, Func<int, int, bool>? isVoid = null) => string.Create(
        CultureInfo.InvariantCulture,
        $"ncols {side}\nnrows {side}\nxllcorner {west}\nyllcorner {south}\ncellsize {cell}\nNODATA_value 7\n{string.Concat(
            from row in Enumerable.Range(0, side)
            from column in Enumerable.Range(0, side)
            let heightM = isVoid?.Invoke(row, column) == true ? 7 : Math.Round(PlaneM(south + ((side - row - 0.5) * cell), west + ((column + 0.5) * cell)), 3)
            select heightM.ToString(CultureInfo.InvariantCulture) + (column == side - 1 ? '\n' : ' '))}");

    /// <summary>Opens a terrain and decodes all of it.</summary>
    public static object ReadAll(string path)
    {
        using var terrain = TerrainFolder.Open(path);
        return terrain.Sheets.Sum(sheet => sheet.CountVoids());
    }
}
