using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Tables;

internal static class NeighbourTables
{
    /// <summary>Who the neighbours are, as the study took them.</summary>
    public static Table Stations(IEnumerable<NumberedNeighbour> neighbours, Phrasebook words) => Start("neighbours", words)
        .Detail("id", null, row => row.Result.Id)
        .Detail("municipality", null, row => row.Result.Municipality)
        .Show("uf", null, row => row.Result.Station.Uf)
        .Detail("entity", null, row => row.Result.Station.Entity)
        .Detail("country", null, row => row.Result.Station.Country)
        .Detail("planStatus", null, row => row.Result.Station.Status)
        .Detail("pending", null, row => words.YesNo(row.Result.Station.IsPending))
        .Detail("category", null, row => words.Term(row.Result.Station.Category))
        .Detail("channel", null, row => Cell.Of(row.Result.Channel, 0))
        .Show("service", null, row => row.Result.Station.Service)
        .Detail("technology", null, row => words.Term(row.Result.Station.Technology))
        .Show("character", null, row => words.Term(row.Result.Station.Character))
        .Show("class", null, row => row.Result.Station.Class?.ToString())
        .Show("erp", "kW", row => Cell.Brief(row.Result.Station.ErpKw))
        .Detail("ground", "m", row => Cell.Of(row.Result.Station.GroundM, 1))
        .Show("antennaHeight", "m", row => Cell.Of(row.Result.Station.AntennaHeightM, 1))
        .Show("heightAssumed", null, row => words.YesNo(row.Result.Station.AntennaHeightAssumed))
        .Show("latitude", "°", row => Cell.Of(row.Result.Station.Latitude, 4))
        .Show("longitude", "°", row => Cell.Of(row.Result.Station.Longitude, 4))
        .Show("azimuth", "°", row => Cell.Of(row.Result.AzimuthDeg, 1))
        .Build(neighbours);

    /// <summary>The test of contours in both directions, and its outcome.</summary>
    public static Table Tests(IEnumerable<NumberedNeighbour> neighbours, Phrasebook words) => Start("tests", words)
        .Detail("relation", null, row => words.Term(row.Result.Relation))
        .Show("distance", "km", row => Cell.Of(row.Result.DistanceKm, 1))
        .Group("caused", words.Text("group.caused"), table => OneWay(table, words, Direction.Caused, row => row.Result.Caused))
        .Group("received", words.Text("group.received"), table => OneWay(table, words, Direction.Received, row => row.Result.Received))
        .Detail("worstMargin", "dB", row => Cell.Margin(row.Result.WorstMarginDb) with
        {
            Formula = row.Result.Points.Count > 0 && row.Result.WorstMarginDb is not null ? "MIN({caused:worstMargin},{received:worstMargin})" : null,
        })
        .Show("outcome", null, row => Cell.Flagged(words.Term(row.Result.Outcome), row.Result.Outcome is Outcome.Interfered or Outcome.Inconclusive))
        .Detail("unjudged", null, row => row.Result.Unjudged?.Text)
        .Build(neighbours)
        .WithoutEmpty("interferingKm", "overlap");

    private static TableBuilder<NumberedNeighbour> Start(string key, Phrasebook words) => new TableBuilder<NumberedNeighbour>(key, words)
        .Show("number", null, row => Cell.Of(row.Number, 0))
        .Show("station", null, row => row.Name);

    private static void OneWay(TableBuilder<NumberedNeighbour> table, Phrasebook words, Direction direction, Func<NumberedNeighbour, PairTest?> test) => table
        .Detail("ratio", "dB", row => Cell.Of(test(row)?.ProtectionRatioDb, 1))
        .Detail("limit", "dBµV/m", row => Cell.Of(test(row)?.LimitDbuvm, 1))
        .Show("interferingKm", "km", row => Cell.Of(test(row)?.InterferingKm, 1))
        .Show("protectedKm", "km", row => Cell.Of(test(row)?.ProtectedKm, 1))
        .Show("overlap", null, row => test(row)?.Overlaps is { } overlaps ? words.YesNo(overlaps) : null)
        .Show("worstMargin", "dB", row => Cell.Margin(test(row)?.WorstMarginDb) with
        {
            // MINIFS in a form that spreadsheets older than 2019 know too. It holds when either sheet is sorted.
            Formula = row.Result.Points.Any(point => point.Direction == direction) && row.Result.ErpRatios.All(ratio => ratio.Direction != direction)
                ? $"SUMPRODUCT(MIN({{points.margin}}+1000000*(({{points.number}}<>{{number}})+({{points.direction}}<>{Cell.Quoted(words.Term(direction))}))))"
                : null,
        });
}
