using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Dossier.Tables;

/// <summary>Lists of single facts about the study and its station. A fact's label is the wording of <c>fact.key</c>.</summary>
internal static class FactTables
{
    /// <summary>What a secondary station receives is no part of its worst margin.</summary>
    public static string WorstMarginKey(StudyResult result) => result.Station.Character == Character.Secondary ? "worstCausedMargin" : "worstMargin";

    public static Table Summary(StudyResult result, Phrasebook words) => Of("summary", words,
    [
        ("study", result.Name, null),
        ("verdict", Cell.Flagged(words.Term(result.Verdict), result.Verdict is Verdict.NotViable or Verdict.Inconclusive), null),
        (WorstMarginKey(result), Cell.Margin(result.WorstMarginDb), "dB"),
        .. result.Reasons.Select(reason => ("reason", (Cell)reason.Text, (string?)null)),
        .. result.Warnings.Select(warning => ("warning", (Cell)warning.Text, (string?)null)),
        .. result.Assumptions.Select(assumption => ("assumption", (Cell)assumption.Text, (string?)null)),
        ("rules", $"{words.Text(result.Rules.Title)} ({result.Rules.Id})", null),
        .. result.Rules.Notes.Select(note => ("rulesNote", (Cell)words.Text(note), (string?)null)),
        ("planStations", Cell.Of(result.Sources.PlanStations, 0), null),
        ("planRowsSkipped", Cell.Of(result.Sources.PlanRowsSkipped, 0), null),
        ("reach", Cell.Of(result.Sources.ReachKm, 0), "km"),
        ("product", $"Viability Studio {result.Sources.ProductVersion}", null),
        ("engineer", result.Engineer?.Name, null),
        ("crea", result.Engineer?.Crea, null),
        ("art", result.Engineer?.Art, null),
        ("formulas", words.Text("workbook.formulas"), null),
    ]);

    public static Table Station(StationResult station, Phrasebook words) => Of("station", words,
    [
        ("municipality", station.Municipality, null),
        ("uf", station.Uf, null),
        .. station.Entity is null ? [] : new (string, Cell, string?)[] { ("entity", station.Entity, null) },
        ("service", station.Service, null),
        ("technology", words.Term(station.Technology), null),
        ("character", words.Term(station.Character), null),
        ("channel", Cell.Of(station.Channel, 0), null),
        ("frequency", Cell.Given(station.FrequencyMhz), "MHz"),
        ("latitude", Cell.Given(station.Latitude), "°"),
        ("longitude", Cell.Given(station.Longitude), "°"),
        ("coordinates", $"{words.Latitude(station.Latitude)}, {words.Longitude(station.Longitude)}", null),
        ("ground", Cell.Of(station.GroundM, 1), "m"),
        (station.AntennaHeightAssumed ? "antennaHeightAssumed" : "antennaHeight", Cell.Given(station.AntennaHeightM), "m"),
        station.ErpKw is { } erpKw ? ("erp", Cell.Brief(erpKw), "kW") : ("erp", words.Text("station.byClass"), null),
    ]);

    public static Table Transmitter(Transmitter transmitter, Phrasebook words) => Of("transmitter", words,
    [
        ("power", Cell.Given(transmitter.PowerKw), "kW"),
        ("gain", Cell.Given(transmitter.GainDbd), "dBd"),
        ("lineLength", Cell.Given(transmitter.LineLengthM), "m"),
        ("lineAttenuation", Cell.Given(transmitter.LineAttenuationDbPer100M), "dB/100 m"),
        ("otherLosses", Cell.Given(transmitter.OtherLossesDb), "dB"),
        ("totalLoss", Cell.Of(transmitter.TotalLossDb, 2), "dB"),
        ("erp", Cell.Brief(transmitter.ErpKw), "kW"),
    ]);

    public static Table Classification(Classification found, Phrasebook words) => Of("classification", words,
    [
        ("class", words.Term(found.Class), null),
        ("longest", Cell.Of(found.LongestKm, 2) with { Alarming = Math.Round(found.LongestKm, 2) > Math.Round(found.LimitKm, 2) }, "km"),
        ("longestAzimuth", Cell.Brief(found.AzimuthDeg), "°"),
        ("classLimit", Cell.Of(found.LimitKm, 2), "km"),
        ("classErp", Cell.Given(found.ClassErpKw), "kW"),
    ]);

    public static Table Of(string key, Phrasebook words, IEnumerable<(string Key, Cell Value, string? Unit)> facts) =>
        new TableBuilder<(string Key, Cell Value, string? Unit)>(key, words)
            .Show("item", null, fact => words.Text("fact." + fact.Key) + (fact.Unit is null ? "" : $" ({fact.Unit})"))
            .Show("value", null, fact => fact.Value)
            .Build(facts);
}
