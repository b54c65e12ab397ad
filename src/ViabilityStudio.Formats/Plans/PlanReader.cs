using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Plans;

/// <summary>Reads one channel plan from one or more files.</summary>
internal static class PlanReader
{
    public const long MostBytes = 128 << 20;

    /// <summary>Equal in every member. The hash takes only the few that nearly always differ, which is much quicker than the record's own.</summary>
    private static readonly EqualityComparer<Station> SameStation = EqualityComparer<Station>.Create(
        (first, second) => first == second,
        station => HashCode.Combine(station.Location.Latitude.GetHashCode(), station.Channel, station.Id.GetHashCode(StringComparison.Ordinal)));

    public static Plan Read(IReadOnlyList<InputFile> files) => Read(files.Select(file => Table.ReadCsv(file, PlanColumns.Layout)));

    /// <summary>Reads tables from any source that were opened with <see cref="PlanColumns.Layout"/>.</summary>
    public static Plan Read(IEnumerable<Table> tables)
    {
        var stations = new List<Station>();
        var skipped = new List<SkippedRow>();
        var firstRows = new Dictionary<Station, PlanRow>(SameStation);
        foreach (var row in tables.SelectMany(RowsOf))
        {
            if (row.Station is not { } station)
            {
                skipped.Add(row.Skipped());
            }
            else if (firstRows.TryAdd(station, row))
            {
                stations.Add(station);
            }
            else
            {
                skipped.Add(row.Skipped(SkipCause.Repeat, $"the row repeats {firstRows[station].Place}, which was read."));
            }
        }

        return new Plan(StationIds.MakeUnique(stations), skipped);
    }

    private static List<PlanRow> RowsOf(Table table)
    {
        table.Require(PlanColumns.Channel);
        table.Require(PlanColumns.Latitude);
        table.Require(PlanColumns.Longitude);
        table.Require([PlanColumns.Class, .. PlanColumns.Erps.Select(erp => erp.Column)]);
        var rows = table.Rows.Select(row => new PlanRow(table, row)).ToList();
        return rows.Count == 0 || rows.Exists(row => row.Station is not null)
            ? rows
            : throw new InputException($"No row of {table.File} gives a television station. {rows[0].Place}: {rows[0].Skipped().Reason}");
    }
}
