using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Formats.Plans;
using ViabilityStudio.Formats.Requests;
using ViabilityStudio.Formats.Rules;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Rules;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Dossier.Tests;

/// <summary>Results of the Campinas request and plan on <see cref="Hills"/>, and hard cases made from them.</summary>
internal static class Samples
{
    public static Phrasebook Portuguese { get; } = Phrasebook.Load(Checkout.File("templates"), Language.PtBr);

    public static Phrasebook English { get; } = Phrasebook.Load(Checkout.File("templates"), Language.En);

    public static StudyResult Campinas { get; } = Run(request => request, new Hills());

    public static StudyResult Alone { get; } = Run(request => request with { Station = request.Station with { Channel = 30 } }, new Hills());

    public static Phrasebook In(string language) => language == "en" ? English : Portuguese;

    public static RulePack Pack(string path) => RulePackReader.Read(InputFile.Read(path, RulePackReader.MostBytes));

    public static StudyResult Run(Func<StudyRequest, StudyRequest> change, ITerrain terrain) => Study.Run(
        change(RequestReader.Read(InputFile.Read(Checkout.File("plan-data/campinas/request.json"), RequestReader.MostBytes))),
        Pack(Checkout.File("rules/anatel-2005.yaml")),
        PlanReader.Read([InputFile.Read(Checkout.File("plan-data/campinas/plan.csv"), PlanReader.MostBytes)]),
        terrain);

    public static StudyResult WithOwnErp(int radials)
    {
        var transmitter = new Transmitter(0.25, 9, 40, 2.5, 0.5);
        return Run(
            request => request with { Radials = radials, Transmitter = transmitter, Station = request.Station with { Channel = 30, Class = null, ErpKw = transmitter.ErpKw } },
            new Hills());
    }

    /// <summary>300 neighbours with 10 points each. The very last point is the worst, at −77.7 dB.</summary>
    public static StudyResult Crowded()
    {
        var model = Campinas.Neighbours.First(neighbour => neighbour.Points.Count >= 10);
        var neighbours = Enumerable.Range(0, 300).Select(index =>
        {
            var place = GreatCircle.Destination(Campinas.Station.Location, index * 37, 20 + (index / 3.0));
            var points = model.Points.Take(10).ToArray();
            points[^1] = index == 299 ? points[^1] with { MarginDb = -77.7 } : points[^1];
            return model with
            {
                Id = FormattableString.Invariant($"s{index}"),
                Municipality = FormattableString.Invariant($"Vila {index}"),
                Points = points,
                Station = model.Station with { Latitude = place.Latitude, Longitude = place.Longitude },
            };
        }).ToList();
        return Campinas with
        {
            Neighbours = neighbours,
            Reasons = [.. neighbours.Select(neighbour => Notice.Of(NoticeCode.InterferenceCaused, ("failing", 2), ("tested", 10), ("worstMarginDb", -3)).About(neighbour.Id))],
            Warnings = [.. Enumerable.Repeat(Notice.Of(NoticeCode.InterfererInside).About(neighbours.Select(neighbour => neighbour.Id)), 12)],
        };
    }

    /// <summary>The same text in every place where a user's file supplies one.</summary>
    public static StudyResult Named(string text) => Campinas with
    {
        Name = text,
        Engineer = new Engineer(text, text, text),
        Station = Campinas.Station with { Municipality = text, Entity = text, Uf = text, Service = text },
        Neighbours = [.. Campinas.Neighbours.Select(neighbour => neighbour with
        {
            Municipality = text,
            Station = neighbour.Station with { Municipality = text, Entity = text, Uf = text, Service = text },
        })],
        Rules = Campinas.Rules with { Title = new(text, text), Notes = [new(text, text)], Values = [.. Campinas.Rules.Values.Select(value => value with { Citation = text })] },
        Sources = Campinas.Sources with
        {
            Files = [new SourceFile(SourceRole.Plan, text, new string('d', 64))],
            DoubtfulRows = [new SkippedRow(text, 7, SkipCause.Location, text) { Municipality = text }],
        },
    };

    public static StudyResult OnStandIn(StudyResult result) => result with { Sources = result.Sources with { StandInTerrain = true } };
}
