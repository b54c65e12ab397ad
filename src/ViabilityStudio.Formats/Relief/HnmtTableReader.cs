using ViabilityStudio.Formats.Stations;
using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Relief;

/// <summary>Reads a table with a row for each station and radial, as <c>plan-data/campinas/hnmt.csv</c> is.</summary>
internal static class HnmtTableReader
{
    public const long MostBytes = 1 << 20;

    private static readonly Column Name = new("station", "station");
    private static readonly Column Latitude = new("latitude", "latitude");
    private static readonly Column Longitude = new("longitude", "longitude");
    private static readonly Column Ground = new("ground_m", "groundm");
    private static readonly Column Height = new("antenna_height_m", "antennaheightm");
    private static readonly Column Radial = new("azimuth_deg", "azimuthdeg");
    private static readonly Column Hnmt = new("hnmt_m", "hnmtm");
    private static readonly Column[] Columns = [Name, Latitude, Longitude, Ground, Height, Radial, Hnmt];

    public static IReadOnlyList<PublishedSite> Read(InputFile file)
    {
        var table = Table.ReadCsv(file, new TableLayout(Columns, string.Join(',', Columns.Select(column => column.Name))));
        Array.ForEach(Columns, column => table.Require(column));
        return [.. table.Rows.GroupBy(row => table.Cell(row, Name)).Select(rows => ReadSite(table, rows.Key, [.. rows]))];
    }

    private static PublishedSite ReadSite(Table table, string name, IReadOnlyList<TableRow> rows)
    {
        var first = rows[0];
        if (!rows.Select(row => Number(row, Radial, new Bounds(0, 360))).SequenceEqual(Azimuth.Evenly(rows.Count)))
        {
            throw Error(first, Radial, "the radials of this station are not evenly spaced from 0. List them in order.");
        }

        return new PublishedSite(
            name,
            Accept(first, Latitude, Coordinates.Parse(table.Cell(first, Latitude), table.Cell(first, Longitude))),
            table.Cell(first, Ground).Length == 0 ? null : Number(first, Ground, StationBounds.GroundM),
            Number(first, Height, StationBounds.AntennaHeightM),
            [.. rows.Select(row => Number(row, Hnmt, StationBounds.HnmtM))]);

        double Number(TableRow row, Column column, Bounds bounds) => Accept(row, column, bounds.Parse(table.Cell(row, column), table.DecimalMark));

        T Accept<T>(TableRow row, Column column, Parsed<T> parsed) => parsed.Fault is null ? parsed.Value : throw Error(row, column, parsed.Fault);

        InputException Error(TableRow row, Column column, string problem) => new($"{table.File}, row {row.Line}, {column.Name}: {problem}");
    }
}
