using System.Text.Json;
using NetTopologySuite.Geometries;
using ViabilityStudio.Formats.Layers;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Grids;
using ViabilityStudio.Geo.Layers;

namespace ViabilityStudio.Conformance;

/// <summary>IBGE's 2022 count around Campinas, spread over cells and added up again.</summary>
public sealed class MapPopulationTests
{
    private static readonly string CensusFile = Checkout.Reference("census/campinas-region-areas.geojson");
    private static readonly GeoPoint NorthWest = new(-22.4, -48.2);
    private static readonly GeoPoint SouthEast = new(-23.7, -46.7);

    [ReferenceTheory]
    [InlineData(3)]
    [InlineData(120)]
    public void Each_municipality_keeps_the_residents_that_the_file_gives_it(double cellSeconds)
    {
        using var file = JsonDocument.Parse(File.ReadAllBytes(CensusFile));
        var sums = file.RootElement.GetProperty("features").EnumerateArray().Select(feature => feature.GetProperty("properties"))
            .GroupBy(fields => fields.GetProperty("codigo_ibge").GetString()!)
            .ToDictionary(town => town.Key, town => town.Sum(fields => fields.GetProperty("moradores").GetDouble()));
        var grid = MapGrid.Holding([NorthWest, SouthEast], cellSeconds / 3600);

        var tallies = PopulationGrid.Of(Census(), grid).Tally([.. Enumerable.Range(0, grid.Cells).Select(cell => (byte)(cell % 3))], 3);

        Assert.Equal(sums.Keys.Order(StringComparer.Ordinal), tallies.Select(tally => tally.Code));
        Assert.All(tallies, tally => Assert.Equal(1, tally.Residents.Sum() / sums[tally.Code!], 1e-6));
    }

    [ReferenceFact]
    public void A_grid_that_cuts_through_towns_holds_what_clipping_their_areas_gives()
    {
        var (census, grid) = (Census(), MapGrid.Holding([new GeoPoint(-22.88, -47.08), new GeoPoint(-23.18, -46.88)], MapGrid.ThreeSecondsDeg));
        var box = new GeometryFactory().ToGeometry(new Envelope(grid.WestDeg, grid.EastDeg, grid.SouthDeg, grid.NorthDeg));
        var shares = census.Items.Select(area => (Area: area, Inside: area.Region.Shape.Intersection(box).Area / area.Region.Shape.Area)).ToList();

        var tallies = PopulationGrid.Of(census, grid).Tally(new byte[grid.Cells], 1);

        Assert.Contains(shares, share => share.Inside is > 0.1 and < 0.9);
        Assert.Equal(1, tallies.Sum(tally => tally.Residents[0]) / shares.Sum(share => share.Inside * share.Area.Residents), 1e-6);
        Assert.Equal(1, tallies.Sum(tally => tally.AreaKm2[0]) / shares.Sum(share => share.Inside * share.Area.Region.AreaKm2), 1e-3);
    }

    private static RegionIndex<CensusArea> Census() => new(PopulationReader.Read(PolygonLayer.Read(LayerSource.Read(CensusFile)), PopulationFields.Usual).Areas, area => area.Region);
}
