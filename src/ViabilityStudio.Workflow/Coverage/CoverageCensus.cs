using ViabilityStudio.Dossier.Coverage;
using ViabilityStudio.Geo.Grids;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Workflow.Data;

namespace ViabilityStudio.Workflow.Coverage;

/// <summary>The census on a coverage map's grid, with the areas whose count is withheld kept apart.</summary>
internal sealed class CoverageCensus
{
    private readonly PopulationGrid counted;
    private readonly PopulationGrid withheld;
    private readonly ILookup<string, Municipality> table;

    public CoverageCensus(RegionIndex<CensusArea> census, LoadedLayers layers, MapGrid grid)
    {
        counted = PopulationGrid.Of(census, grid);

        // Only the extent of these areas is read from their tally.
        List<CensusArea> extents = [.. layers.Uncounted.Select(area => new CensusArea(area.Id, area.MunicipalityCode, null, area.IsUrban, double.NaN, area.Region))];
        withheld = PopulationGrid.Of(new RegionIndex<CensusArea>(extents, area => area.Region), grid);
        table = (layers.Layers.Municipalities ?? []).ToLookup(town => town.Code);
    }

    /// <param name="classes">Of <see cref="FieldClasses"/>, one for each cell.</param>
    public (CoverageReport.Split Residents, IReadOnlyList<CoverageReport.Town> Towns) Count(byte[] classes)
    {
        var (known, unknown) = (WithinRadius(counted, classes), WithinRadius(withheld, classes));
        var towns = known.Concat(unknown).DistinctBy(Key).Select(first =>
        {
            var listed = table[first.Code ?? ""].FirstOrDefault();
            var (own, hidden) = (known.FindAll(tally => Key(tally) == Key(first)), unknown.FindAll(tally => Key(tally) == Key(first)));
            return new CoverageReport.Town(first.Code, listed?.Name ?? first.Name, listed?.Uf, Area([.. own, .. hidden]), Residents(own, hidden), Area(hidden));
        });
        return (Residents(known, unknown), [.. towns.OrderByDescending(town => town.Residents.Covered).ThenBy(town => town.Code, StringComparer.Ordinal)]);
    }

    private static string Key(MunicipalityTally tally) => tally.Code ?? "name " + tally.Name;

    private static List<MunicipalityTally> WithinRadius(PopulationGrid grid, byte[] classes) =>
        [.. grid.Tally(classes, FieldClasses.Count).Where(tally => tally.AreaKm2[FieldClasses.NoData..].Sum() > 0)];

    private static CoverageReport.Split Area(List<MunicipalityTally> tallies) => CoverageSums.Split(part => CoverageSums.Km2(tallies.Sum(tally => tally.AreaKm2[part].Sum())));

    /// <summary>Where nobody is counted and some count is withheld, the number is unknown and not zero.</summary>
    private static CoverageReport.Split Residents(List<MunicipalityTally> known, List<MunicipalityTally> unknown) => CoverageSums.Split(part =>
        Math.Round(known.Sum(tally => tally.Residents[part].Sum())) is var residents && residents == 0 && (known.Count == 0 || unknown.Exists(tally => tally.AreaKm2[part].Sum() > 0))
            ? null
            : residents);
}
