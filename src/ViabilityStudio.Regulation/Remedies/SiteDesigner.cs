using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Antennas;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Screening;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Remedies;

/// <summary>Designs the main station of a request at one site and height, on its own channel, with no more than it asked for.</summary>
internal sealed class SiteDesigner
{
    /// <summary>Below a tenth of a watt there is no station worth offering.</summary>
    private const double LeastErpKw = 1e-4;

    /// <summary>A request by class is given up to this many times its class's ERP, where its HNMT is low.</summary>
    private const double MostOverClassErp = 10;

    /// <summary>A real antenna must be able to meet the limits, so they start no more than this below the ERP.</summary>
    private const double DeepestLimitDb = 30;

    private const double StepDb = 0.1;

    private static readonly double[] BeamwidthsDeg = [60, 90, 140, 200];

    private readonly StudyContext context;
    private readonly StudyRequest request;
    private readonly Plan plan;
    private readonly CancellationToken cancellation;
    private readonly Emitter asked;
    private readonly double mostKw;
    private readonly SiteAllowance allowance;

    /// <exception cref="Geo.Relief.MissingTerrainException">Terrain is missing around the site.</exception>
    public SiteDesigner(StudyContext context, StudyRequest request, Plan plan, int contourPlaces, CancellationToken cancellation)
    {
        (this.context, this.request, this.plan, this.cancellation) = (context, request with { Transmitter = null }, plan, cancellation);
        asked = new Emitter(request.Station, context);
        mostKw = asked.NominalErpKw * (asked.IsClassOnly ? MostOverClassErp : 1);
        allowance = new SiteAllowance(context, request, plan, mostKw, contourPlaces, cancellation);
    }

    /// <summary>The area in km² of the protected contour that the allowance leaves, to compare sites and heights by.</summary>
    public double RoomKm2 => ContourKm2(Request with { ErpKw = ClassCapKw(null), Antenna = null, Limits = allowance.AsLimits(1, mostKw) });

    private Station Request => request.Station;

    public Design? WithLessPower() => Tune(RemedyKind.Power, ClassCapKw(Request.Antenna), erpKw => Request with { ErpKw = erpKw });

    /// <summary>The search scales all the limits together. Null when none is needed.</summary>
    public Design? WithLimits()
    {
        const double MostFactor = 10;
        var erpKw = PowerSearch.Rounded(Math.Min(ClassCapKw(Request.Antenna), Decibels.ToRatio(Math.Min(allowance.AllowedDbk.Max(), allowance.AllowedDbk.Min() + DeepestLimitDb))));
        return erpKw >= LeastErpKw
            && Tune(RemedyKind.Limits, MostFactor, factor => Request with { ErpKw = erpKw, Limits = [.. Request.Limits, .. allowance.AsLimits(factor, erpKw)] }, least: 1 / MostFactor) is { } design
            && design.Request.Station.Limits.Count > Request.Limits.Count
                ? design
                : null;
    }

    /// <summary>The request's own pattern if it has one, else sector antennas, each at the orientation that leaves the largest contour.</summary>
    public IEnumerable<Design> WithAntennas(int most)
    {
        var mounted = Request.Antenna ?? new Antenna();
        IEnumerable<(Antenna Antenna, double? BeamwidthDeg)> antennas = mounted.Pattern is { HorizontalDb.Count: > 1 }
            ? [(mounted, null)]
            : BeamwidthsDeg.Select(widthDeg => (mounted with { Pattern = ParametricPattern.Sector(widthDeg, ParametricPattern.UsualFrontToBackDb) with { Vertical = mounted.Pattern?.Vertical } }, (double?)widthDeg));
        return antennas
            .Select(choice => (choice.BeamwidthDeg, Best: allowance.AzimuthsDeg.Select(azimuthDeg => Fitted(choice.Antenna with { AzimuthDeg = azimuthDeg })).MaxBy(ContourKm2)!))
            .OrderByDescending(choice => ContourKm2(choice.Best))
            .Take(most)
            .Select(choice => Tune(RemedyKind.Antenna, ClassCapKw(choice.Best.Antenna), erpKw => choice.Best with { ErpKw = erpKw }) is { } design ? design with { BeamwidthDeg = choice.BeamwidthDeg } : null)
            .OfType<Design>();
    }

    public double ContourKm2(Station station)
    {
        var emitter = new Emitter(station, context);
        return Math.PI * allowance.AzimuthsDeg
            .Zip(allowance.HnmtM, (azimuthDeg, hnmtM) => emitter.ReachKm(emitter.ErpKw(azimuthDeg, hnmtM), hnmtM, emitter.ProtectedFieldDbuvm, emitter.ProtectedTimePercent))
            .Average(reachKm => reachKm * reachKm);
    }

    private Station Fitted(Antenna antenna) => Request with
    {
        Antenna = antenna,
        ErpKw = Math.Min(ClassCapKw(antenna), Decibels.ToRatio(allowance.AzimuthsDeg.Zip(allowance.AllowedDbk, (azimuthDeg, dbk) => dbk + antenna.HorizontalAttenuationDb(azimuthDeg)).Min())),
    };

    /// <summary>The ERP that was asked for, or for a request by class the greatest at which no radial passes the class distance.</summary>
    private double ClassCapKw(Antenna? antenna) => !asked.IsClassOnly ? mostKw : PowerSearch.Rounded(Math.Min(
        mostKw,
        allowance.AzimuthsDeg.Zip(allowance.HnmtM, (azimuthDeg, hnmtM) => asked.ErpKw(azimuthDeg, hnmtM) * Decibels.ToRatio(antenna?.HorizontalAttenuationDb(azimuthDeg) ?? 0)).Min()));

    /// <summary>The highest setting, an ERP or a factor, at which the station passes a study and spares the places between the rule's points.</summary>
    private Design? Tune(RemedyKind kind, double most, Func<double, Station> stationAt, double least = LeastErpKw)
    {
        // A weak station fails a pack's coverage check, which more power mends. So the search asks only whether it harms anyone.
        bool Harmless(Station station) => Appraise(station) is { Passes: true } or { Cause: Notices.NoticeCode.UrbanCoverage };
        if (PowerSearch.HighestKw(least, most, StepDb, setting => stationAt(setting) is var station && allowance.Holds(station) && Harmless(station)) is not { } found)
        {
            return null;
        }

        // Limits could be cut to dodge the rule's points, so they stop here. A plain ERP goes on to within 1 dB of what a study refuses.
        bool FailsOneDbUp(double setting) => !Harmless(stationAt(setting * Decibels.ToRatio(1)));
        var offered = found;
        while (kind != RemedyKind.Limits && !FailsOneDbUp(offered) && PowerSearch.Rounded(offered * Decibels.ToRatio(StepDb)) is var next && next <= most && Harmless(stationAt(next)))
        {
            offered = next;
        }

        var bound = FailsOneDbUp(offered) ? PowerBound.Verdict : offered * Decibels.ToRatio(StepDb) > most ? PowerBound.Request : PowerBound.BetweenPoints;
        return new Design(kind, request with { Station = stationAt(offered) }, bound) { BetweenPointsErpKw = offered > found ? found : null };
    }

    private Appraisal Appraise(Station station) => new Proposal(context, request with { Station = station }, plan).Appraise(verdictOnly: true, cancellation);
}
