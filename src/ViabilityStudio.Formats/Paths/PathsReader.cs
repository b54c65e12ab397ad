using System.Globalization;
using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Paths;

/// <summary>Reads a table of paths. One bad row refuses the file, since a script would not notice a row missing from the output.</summary>
internal static class PathsReader
{
    public const long MostBytes = 64 << 20;

    private const double LeastKm = 0.001;
    private const double MostKm = 1000;
    private const double MedianTimePercent = 50;

    private static readonly Column Id = new("id", "id pathid name nome");
    private static readonly Column TxLatitude = new("tx_lat", "txlat txlatitude lattx latitudetx");
    private static readonly Column TxLongitude = new("tx_lon", "txlon txlongitude lontx longitudetx");
    private static readonly Column TxHeight = new("tx_height_m", "txheightm txheight txalturam alturatxm");
    private static readonly Column RxLatitude = new("rx_lat", "rxlat rxlatitude latrx latituderx");
    private static readonly Column RxLongitude = new("rx_lon", "rxlon rxlongitude lonrx longituderx");
    private static readonly Column RxHeight = new("rx_height_m", "rxheightm rxheight rxalturam alturarxm");
    private static readonly Column Frequency = new("frequency_mhz", "frequencymhz freqmhz frequenciamhz");
    private static readonly Column Time = new("time_percent", "timepercent timepct timepercentage time tempopercentual tempo");
    private static readonly Column[] Needed = [TxLatitude, TxLongitude, TxHeight, RxLatitude, RxLongitude, RxHeight, Frequency];
    private static readonly TableLayout Layout = new([Id, .. Needed, Time], "id,tx_lat,tx_lon,tx_height_m,rx_lat,rx_lon,rx_height_m,frequency_mhz,time_percent");

    private static readonly Bounds HeightM = Bounds.AboveZero(3000, "m");
    private static readonly Bounds FrequencyMhz = new(30, 4000, "MHz");
    private static readonly Bounds TimePercent = new(1, 99, "%");

    /// <summary>A row without an id takes its position among the paths, from 1.</summary>
    public static IReadOnlyList<PathRow> Read(InputFile file)
    {
        var table = Table.ReadCsv(file, Layout);
        Array.ForEach(Needed, column => table.Require(column));
        return [.. table.Rows.Select((row, index) => ReadRow(table, row, index + 1))];
    }

    private static PathRow ReadRow(Table table, TableRow row, int position)
    {
        if (table.Overflow(row) is { } overflow)
        {
            throw Error(overflow);
        }

        var path = new PathRow(
            row.Line,
            table.Cell(row, Id) is { Length: > 0 } id ? id : position.ToString(CultureInfo.InvariantCulture),
            Place(TxLatitude, TxLongitude),
            Number(TxHeight, HeightM),
            Place(RxLatitude, RxLongitude),
            Number(RxHeight, HeightM),
            Number(Frequency, FrequencyMhz),
            table.Cell(row, Time).Length == 0 ? MedianTimePercent : Number(Time, TimePercent));
        return GreatCircle.DistanceKm(path.Transmitter, path.Receiver) switch
        {
            < LeastKm => throw Error("the receiver is at the transmitter. Move it at least 1 m away.", RxLatitude, RxLongitude),
            > MostKm and var km => throw Error($"the path is {Math.Ceiling(km)} km long, over the limit of {MostKm} km. Check both places.", RxLatitude, RxLongitude),
            _ => path,
        };

        GeoPoint Place(Column latitude, Column longitude) =>
            Coordinates.Parse(table.Cell(row, latitude), table.Cell(row, longitude)) is var place && place.Fault is { } fault
                ? throw Error(fault, latitude, longitude)
                : place.Value;

        double Number(Column column, Bounds bounds) =>
            bounds.Parse(table.Cell(row, column), table.DecimalMark) is var number && number.Fault is { } fault
                ? throw Error(table.Cell(row, column).Length == 0 ? $"the cell is blank. Give a value {bounds}." : fault, column)
                : number.Value;

        InputException Error(string problem, params Column[] columns) =>
            new($"{string.Join(", ", columns.Select(table.Heading).Prepend($"{table.File}, row {row.Line}"))}: {problem}");
    }
}
