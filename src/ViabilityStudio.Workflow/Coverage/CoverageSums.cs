using ViabilityStudio.Dossier.Coverage;
using ViabilityStudio.Geo.Grids;

namespace ViabilityStudio.Workflow.Coverage;

/// <summary>Adds up the classes of a map into covered, below the threshold and without data.</summary>
internal static class CoverageSums
{
    /// <param name="sum">Of the classes in a range.</param>
    public static CoverageReport.Split Split(Func<Range, double?> sum) =>
        new(sum(FieldClasses.FirstCovered..), sum(FieldClasses.Weakest..FieldClasses.FirstCovered), sum(FieldClasses.NoData..FieldClasses.Weakest));

    /// <summary>To 10 m², so that the smallest cell still shows.</summary>
    public static double Km2(double areaKm2) => Math.Round(areaKm2, 5);

    public static CoverageReport.Split Area(MapGrid grid, byte[] classes)
    {
        var areasKm2 = new double[FieldClasses.Count];
        for (var row = 0; row < grid.Rows; row++)
        {
            var cellKm2 = grid.CellAreaKm2(row);
            for (byte fieldClass = 0; fieldClass < areasKm2.Length; fieldClass++)
            {
                areasKm2[fieldClass] += cellKm2 * classes.AsSpan(row * grid.Columns, grid.Columns).Count(fieldClass);
            }
        }

        return Split(part => Km2(areasKm2[part].Sum()));
    }
}
