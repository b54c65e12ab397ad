using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Protection;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Regulation.Remedies;

/// <summary>
/// What one neighbour allows a site to radiate, in dBk, found all round its protected contour and not only at the rule's points.
/// A pack that tests only where contours overlap has two ways to spare it: keep the interfering contour off it, or pass at every place.
/// </summary>
internal sealed class NeighbourAllowance
{
    private readonly List<(double AzimuthDeg, double ByPathDbk, double ByCurvesDbk)> places = [];

    /// <param name="probe">The site with the same ERP all round. No allowance is sought above that ERP.</param>
    /// <param name="contourPlaces">How many places of the neighbour's contour are tried.</param>
    public NeighbourAllowance(StudyContext context, Cast<Party> probe, Party neighbour, int contourPlaces)
    {
        (Id, Municipality) = (neighbour.Station.Id, neighbour.Station.Municipality);
        var own = probe.Proposed;
        var probeDbk = Decibels.FromRatio(own.Emitter.NominalErpKw);
        var byCurves = Enumerable.Repeat(probeDbk, own.Drawn.Radials.Count).ToArray();
        var byPath = byCurves.ToArray();
        ByRadialDbk = byPath;
        var planned = new PairPlanner(context, probe).Against(neighbour);
        if (planned.ErpRatios.FirstOrDefault(test => test.Direction == Direction.Caused) is { } ratio)
        {
            Array.Fill(byPath, probeDbk + Math.Min(0, ratio.MarginDb));
        }

        var rulePoints = planned.Points.Where(point => point.Direction == Direction.Caused).ToList();
        if (rulePoints.Count == 0)
        {
            return;
        }

        var canStayOff = planned.Caused!.Overlaps is not null && neighbour.BeyondContourKm(own.Location) > 0;
        var tester = new PointTester(context, probe, null);
        var dense = Azimuth.Evenly(contourPlaces).Select(azimuthDeg => new TestPoint("", Direction.Caused, PointKind.Contour, neighbour.OnContour(azimuthDeg), 0));
        foreach (var point in dense.Concat(rulePoints))
        {
            // A place without terrain allows nothing by its path.
            var marginDb = !tester.CouldFallBelow(0, point, neighbour) ? 0 : tester.Test(neighbour, [point]).Points is [var tested] ? Math.Min(0, tested.MarginDb) : double.NegativeInfinity;
            var (azimuthDeg, distanceKm) = (GreatCircle.AzimuthDeg(own.Location, point.Location), GreatCircle.DistanceKm(own.Location, point.Location));
            var curvesDbk = double.PositiveInfinity;

            // Both radials beside a place are held down, so that no limit is a notch narrower than the place's own sector.
            var before = (int)(azimuthDeg * byPath.Length / 360);
            foreach (var radial in new[] { before, (before + 1) % byPath.Length })
            {
                byPath[radial] = Math.Min(byPath[radial], probeDbk + marginDb);
                var offDbk = canStayOff ? planned.Caused.LimitDbuvm - own.Emitter.CurveFieldDbuvm(1, own.Drawn.Radials[radial].HnmtM, distanceKm, InterferingTime(context)) : double.NegativeInfinity;
                (byCurves[radial], curvesDbk) = (Math.Min(byCurves[radial], offDbk), Math.Min(curvesDbk, offDbk));
            }

            places.Add((azimuthDeg, probeDbk + marginDb, curvesDbk));
        }

        ByRadialDbk = byPath.Sum() >= byCurves.Sum() ? byPath : byCurves;
    }

    public string Id { get; }

    public string Municipality { get; }

    /// <summary>On the probe's radials, by the way that costs less.</summary>
    public IReadOnlyList<double> ByRadialDbk { get; }

    /// <summary>Whether every place is either outside the interfering contour or within its limit.</summary>
    /// <param name="erpDbk">By azimuth.</param>
    public bool Holds(Func<double, double> erpDbk) => places.TrueForAll(place => erpDbk(place.AzimuthDeg) <= Math.Max(place.ByPathDbk, place.ByCurvesDbk) + 1e-9);

    private static int InterferingTime(StudyContext context) => context.Read(context.Pack.Contours.InterferingTimePercent);
}
