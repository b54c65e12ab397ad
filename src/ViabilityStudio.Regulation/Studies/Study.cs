using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Geo.Threading;
using ViabilityStudio.Regulation.Classes;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Neighbours;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Protection;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Rules;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Verdicts;

namespace ViabilityStudio.Regulation.Studies;

/// <summary>A viability study: a pure function of request, rule pack, plan and terrain, taken one step at a time.</summary>
internal sealed class Study
{
    private readonly StudyRequest request;
    private readonly Plan plan;
    private readonly StudyContext context;
    private readonly Station proposed;

    /// <exception cref="InputException">The pack has no values for the requested channel or class.</exception>
    public Study(StudyRequest request, Plan plan, StudyContext context)
    {
        (this.request, this.plan, this.context, proposed) = (request, plan, context, request.Station);
        if (!new Emitter(proposed, context).IsWithinRules)
        {
            throw new InputException(FormattableString.Invariant(
                $"Rule pack '{context.Pack.Id}' has no values for this station on channel {proposed.Channel}. Add its band and class to the pack, or choose another pack."));
        }
    }

    /// <summary>The whole study at once, in memory.</summary>
    public static StudyResult Run(StudyRequest request, RulePack pack, Plan plan, ITerrain terrain) =>
        new Study(request, plan, new StudyContext(pack, terrain)).Run(Provenance.None, CancellationToken.None);

    /// <summary>The step after this one, or null when only the verdict is left.</summary>
    public static StudyStep? After(StudyStep step, StepResult result) =>
        step == StudyStep.PointToPoint || result.Overlaps?.All(overlap => overlap.Points.Count == 0) == true ? null : step + 1;

    public StudyResult Run(Provenance provenance, CancellationToken cancellation)
    {
        var results = new List<StepResult>();
        for (StudyStep? next = StudyStep.Plan; next is { } step; next = After(step, results[^1]))
        {
            results.Add(Take(step, new StudyState(results), cancellation));
        }

        return Conclude(new StudyState(results), provenance);
    }

    /// <exception cref="MissingTerrainException">Terrain is missing around the proposed station.</exception>
    public StepResult Take(StudyStep step, StudyState state, CancellationToken cancellation)
    {
        switch (step)
        {
            case StudyStep.Plan:
                return new() { Neighbourhood = NeighbourSearch.Find(context, proposed, plan) };
            case StudyStep.Hnmt:
                var own = SiteSurvey.Of(context, proposed, request.Radials ?? 0);
                return own.Gap is { } gap
                    ? throw new MissingTerrainException(gap)
                    : new() { Surveys = [own, .. EachNeighbour((station, _) => SiteSurvey.Of(context, station))] };
            case StudyStep.Classification:
                var emitter = new Emitter(proposed, context);
                return new() { Classification = Classifier.Classify(emitter, new ContourDrawer(context, emitter, state.Surveys[0]).Protected()) };
            case StudyStep.Contours:
                var drawn = DrawnStation.Proposed(context, proposed, state.Surveys[0], state.Neighbourhood.Stations);
                return new() { Stations = [drawn, .. EachNeighbour((station, index) => DrawnStation.Neighbour(context, station, state.Surveys[index + 1], proposed))] };
            case StudyStep.Overlap:
                var check = new OverlapCheck(context, proposed, state.Stations[0].Result);
                return new() { Overlaps = EachNeighbour((station, index) => check.Against(station, state.Stations[index + 1])) };
            case StudyStep.PointToPoint:
                var tester = new PointTester(context, proposed);
                return new() { Tested = ProfileBudget.Trim(EachNeighbour((station, index) => tester.Test(station, state.Overlaps[index].Points))) };
            default:
                throw new ArgumentOutOfRangeException(nameof(step), step, "Not a step.");
        }

        T[] EachNeighbour<T>(Func<Station, int, T> work)
        {
            var stations = state.Neighbourhood.Stations;
            return InParallel.Map(stations.Count, index => work(stations[index], index), cancellation);
        }
    }

    /// <summary>The verdict. The context's rulebook holds every value that the steps read.</summary>
    public StudyResult Conclude(StudyState state, Provenance provenance)
    {
        var around = state.Neighbourhood;
        var neighbours = state.Overlaps
            .Select((overlap, index) => NeighbourJudge.Judge(proposed, state.Stations[index + 1].Result, overlap, state.Tested?[index]))
            .OrderBy(neighbour => neighbour.Outcome)
            .ThenBy(neighbour => neighbour.WorstMarginDb ?? double.MaxValue)
            .ToList();
        var sources = new StudySources
        {
            ProductVersion = provenance.ProductVersion,
            Files = provenance.Files,
            Terrain = provenance.Terrain,
            StandInTerrain = provenance.StandInTerrain,
            PlanStations = around.PlanStations,
            PlanRowsSkipped = around.PlanRowsSkipped,
            DoubtfulRows = around.DoubtfulRows,
            ReachKm = around.ReachKm,
        };
        var rule = new VerdictRule(proposed.Character, [.. Classifier.Failures(new Emitter(proposed, context), state.Classification)], neighbours);
        var caveats = new Caveats(context, proposed, state, neighbours, sources);
        return new StudyResult
        {
            FormatVersion = StudyResult.CurrentFormatVersion,
            Name = request.Name,
            Verdict = rule.Verdict,
            Reasons = rule.Reasons(around.ReachKm),
            WorstMarginDb = rule.WorstMarginDb,
            Station = state.Stations[0].Result,
            Transmitter = request.Transmitter,
            Classification = state.Classification,
            Neighbours = neighbours,
            Assumptions = caveats.Assumptions(),
            Warnings = caveats.Warnings(),
            Rules = new RulesUsed(context.Pack.Id, context.Pack.Title, context.Pack.Notes, [.. context.Rules.ValuesRead]),
            Sources = sources,
            Engineer = request.Engineer,
        };
    }
}
