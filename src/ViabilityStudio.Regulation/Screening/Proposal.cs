using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Classes;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Coverage;
using ViabilityStudio.Regulation.Neighbours;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Protection;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;
using ViabilityStudio.Regulation.Verdicts;

namespace ViabilityStudio.Regulation.Screening;

/// <summary>
/// A request with its contours drawn, for searches that judge many. It uses the parts that <see cref="Study"/> does, on one thread,
/// and leaves out only work that cannot change the verdict or the worst margin.
/// </summary>
internal sealed class Proposal
{
    private readonly StudyContext context;
    private readonly Plan plan;
    private readonly Classification classification;

    /// <exception cref="MissingTerrainException">Terrain is missing around the request's own stations.</exception>
    public Proposal(StudyContext context, StudyRequest request, Plan plan)
    {
        (this.context, Request, this.plan) = (context, request, plan);
        Neighbourhood = NeighbourSearch.Find(context, request, plan);
        var stations = request.Members.Prepend(request.Station).ToList();
        var surveys = stations.ConvertAll(station => SiteSurvey.Of(context, station, request.Radials ?? 0));
        var replacedSurvey = Neighbourhood.Replaced is [var replaced, ..] ? SiteSurvey.Of(context, replaced) : null;
        if (TerrainGap.Union(surveys.Append(replacedSurvey).Select(survey => survey?.Gap)) is { } gap)
        {
            throw new MissingTerrainException(gap);
        }

        var own = stations.Zip(surveys, (station, survey) => Party(station, DrawnStation.Own(context, station, survey, Neighbourhood.Stations))).ToList();
        Parties = new(own[0], own[1..], replacedSurvey is null ? null : Party(Neighbourhood.Replaced[0], DrawnStation.OfPlan(context, Neighbourhood.Replaced[0], replacedSurvey)), []);
        var (main, drawn) = (own[0].Emitter, own[0].Protected);
        var mayBeCut = drawn.DistancesKm.Max() >= main.LimitKm(main.Classes.Last());
        classification = Classifier.Classify(context, main, mayBeCut ? new ContourDrawer(context, main, surveys[0]).Uncut() : drawn);
    }

    public StudyRequest Request { get; }

    public Neighbourhood Neighbourhood { get; }

    /// <summary>Without the neighbours, which are drawn only as they are needed.</summary>
    public Cast<Party> Parties { get; }

    /// <summary>The nearest first. The circles of a station known by class need no terrain.</summary>
    public IEnumerable<Party> Neighbours => Neighbourhood.Stations.Select(Neighbour);

    /// <param name="verdictOnly">Stops as soon as the verdict is sure, so that the margin and the blocker need not be the worst.</param>
    public Appraisal Appraise(bool verdictOnly, CancellationToken cancellation)
    {
        var checks = PackChecks.Of(context, Request, Parties, classification, Neighbourhood.Stations);
        var barred = checks.Exists(check => check.Outcome == CheckOutcome.Failed);
        var (planner, tester) = (new PairPlanner(context, Parties), new PointTester(context, Parties, null));
        var trials = new List<NeighbourTrial>();

        // For the verdict alone, only a margin under zero matters.
        var worstDb = verdictOnly ? 0 : double.PositiveInfinity;
        foreach (var neighbour in Neighbours.TakeWhile(_ => !(barred && verdictOnly)))
        {
            cancellation.ThrowIfCancellationRequested();
            trials.Add(new NeighbourTrial(tester, neighbour, planner.Against(neighbour)));
            worstDb = trials[^1].Lower(worstDb, Direction.Caused, verdictOnly);
            barred |= worstDb < 0;
        }

        // The farthest neighbours are the likeliest to be off the terrain.
        var unjudged = trials.Exists(trial => trial.IsUnjudged);
        foreach (var trial in Enumerable.Reverse(trials).TakeWhile(_ => !barred && !(verdictOnly && unjudged)))
        {
            trial.FindGaps(atEndsOnly: true);
            unjudged |= trial.IsUnjudged;
        }

        foreach (var trial in trials.TakeWhile(_ => !(verdictOnly && (barred || unjudged)) && Request.Station.Character == Character.Primary))
        {
            cancellation.ThrowIfCancellationRequested();
            worstDb = trial.Lower(worstDb, Direction.Received, verdictOnly);
        }

        foreach (var trial in Enumerable.Reverse(trials).TakeWhile(_ => !barred && !unjudged))
        {
            cancellation.ThrowIfCancellationRequested();
            trial.FindGaps(atEndsOnly: false);
            unjudged = trial.IsUnjudged;
        }

        var judged = trials.ConvertAll(trial => trial.Judge(Request.Station));
        if (!barred && UrbanCoverageCheck.Areas(context, Request.Station).Count > 0)
        {
            checks.AddRange(UrbanCoverageCheck.Checks(context, UrbanCoverageCheck.Measure(context, Parties, cancellation)));
        }

        var rule = new VerdictRule(Request.Station.Character, checks, judged);
        var cause = rule.Verdict == Verdict.Viable ? null : rule.Reasons(Neighbourhood.ReachKm)[0];
        return new Appraisal(rule.Verdict, rule.WorstMarginDb, cause?.Stations is [var id, ..] ? judged.Find(neighbour => neighbour.Id == id) : null, cause?.Code)
        {
            MissingTiles = rule.Verdict == Verdict.Inconclusive ? [.. TerrainNotice.TilesOf(judged.Select(neighbour => neighbour.Unjudged))] : [],
        };
    }

    /// <summary>A neighbour that it interferes with, which makes it not viable; null when there is none.</summary>
    /// <param name="suspectId">The neighbour to try first.</param>
    public string? Harmed(string? suspectId, CancellationToken cancellation)
    {
        var (planner, tester) = (new PairPlanner(context, Parties), new PointTester(context, Parties, null));
        return Neighbourhood.Stations.Where(station => station.Character == Character.Primary).OrderBy(station => station.Id != suspectId).Select(Neighbour).FirstOrDefault(neighbour =>
        {
            cancellation.ThrowIfCancellationRequested();
            return new NeighbourTrial(tester, neighbour, planner.Against(neighbour, Direction.Caused)).Lower(0, Direction.Caused, firstFailure: true) < 0;
        })?.Station.Id;
    }

    /// <summary>True only when some test lacks terrain, so that it cannot pass. It cuts no profile.</summary>
    public bool EndsOffTerrain()
    {
        var (planner, tester) = (new PairPlanner(context, Parties), new PointTester(context, Parties, null));
        return Neighbourhood.Stations.Reverse().Select(Neighbour).Any(neighbour => planner.Against(neighbour).Points.Any(point => tester.EndsOffTerrain(point, neighbour)));
    }

    /// <summary>The same request with another main station.</summary>
    public Proposal With(Station station) => new(context, Request with { Station = station, Transmitter = null }, plan);

    private Party Neighbour(Station station) => Party(
        station, DrawnStation.OfPlan(context, station, new Emitter(station, context).IsClassOnly ? new SiteSurvey(null, null) : SiteSurvey.Of(context, station), Request.Station));

    private Party Party(Station station, DrawnStation drawn) => new(new Emitter(station, context), drawn.Result, drawn.Gap);
}
