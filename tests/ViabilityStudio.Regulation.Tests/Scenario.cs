using System.Text;
using ViabilityStudio.Formats.Rules;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;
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

    public StudyResult Run() => Study.Run(new StudyRequest("Test", Pack.Id, Proposed), Pack, new Plan(Neighbours, Skipped), Terrain);
}
