using System.Text;
using NetTopologySuite.Geometries;
using ViabilityStudio.Formats.Rules;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Layers;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Rules;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Tests;

/// <summary>A class C proposal on channel 20, 150 m above level ground, to be varied by a test.</summary>
internal sealed record Scenario
{
    public static readonly GeoPoint Site = new(-15.5, -47.5);

    public Station Proposed { get; init; } = At(0, 0, Station.ProposedId);

    public IReadOnlyList<Station> Neighbours { get; init; } = [];

    public IReadOnlyList<SkippedRow> Skipped { get; init; } = [];

    public ITerrain Terrain { get; init; } = Landscape.Flat();

    public RulePack Pack { get; init; } = ReadPack("anatel-2005");

    public MapLayers Layers { get; init; } = MapLayers.None;

    public IPropagationModel? AreaModel { get; init; }

    public IPropagationModel? SecondModel { get; init; }

    public string? Replaces { get; init; }

    public IReadOnlyList<Station> Members { get; init; } = [];

    public double? GuardIntervalUs { get; init; }

    /// <summary>The proposal, by class or with an ERP of its own.</summary>
    public static Station Own(double? erpKw = null) => At(0, 0, Station.ProposedId) with { ErpKw = erpKw, Class = erpKw is null ? StationClass.C : null };

    /// <summary>The same under the later rule.</summary>
    public static Scenario Later(params Station[] neighbours) => new() { Neighbours = neighbours, Pack = ReadPack("anatel-2022") };

    /// <summary>A square census area.</summary>
    public static CensusArea Area(string id, GeoPoint centre, double sideKm, double residents, bool? urban = null)
    {
        var (southWest, northEast) = (GreatCircle.Destination(centre, 225, sideKm / Math.Sqrt(2)), GreatCircle.Destination(centre, 45, sideKm / Math.Sqrt(2)));
        var box = new Envelope(southWest.Longitude, northEast.Longitude, southWest.Latitude, northEast.Latitude);
        return new CensusArea(id, "0000001", null, urban, residents, new Region(GeometryFactory.Default.ToGeometry(box)));
    }

    public static RegionIndex<CensusArea> Census(params CensusArea[] areas) => new(areas, area => area.Region);

    public static Station At(double azimuthDeg, double distanceKm, string id = "neighbour") => new()
    {
        Id = id,
        Channel = 20,
        Location = GreatCircle.Destination(Site, azimuthDeg, distanceKm),
        Technology = Technology.Digital,
        Character = Character.Primary,
        Service = "RTVD",
        Class = StationClass.C,
        AntennaHeightM = 150,
    };

    public static Scenario With(params Station[] neighbours) => new() { Neighbours = neighbours };

    /// <summary>A pack of the checkout, after replacing pieces of its text.</summary>
    public static RulePack ReadPack(string id, params (string Old, string New)[] edits)
    {
        var text = File.ReadAllText(Checkout.File($"rules/{id}.yaml"));
        foreach (var (old, replacement) in edits)
        {
            Assert.Contains(old, text, StringComparison.Ordinal);
            text = text.Replace(old, replacement, StringComparison.Ordinal);
        }

        return RulePackReader.Read(new InputFile(id + ".yaml", Encoding.UTF8.GetBytes(text)));
    }

    public StudyRequest Request => new("Test", Pack.Id, Proposed) { Replaces = Replaces, Members = Members, GuardIntervalUs = GuardIntervalUs };

    public Plan Plan => new(Neighbours, Skipped);

    public StudyContext Context => new(Pack, Terrain) { Layers = Layers, AreaModel = AreaModel, SecondModel = SecondModel };

    public StudyResult Run() => new Study(Request, Plan, Context).Run(Provenance.None, default);
}
