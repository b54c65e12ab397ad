using ViabilityStudio.Formats.Stations;
using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Plans;

/// <summary>One row of a plan, read as a station or as the reason why it gives none.</summary>
internal sealed class PlanRow
{
    private readonly Table table;
    private readonly TableRow row;
    private readonly int? channel;
    private readonly GeoPoint? location;
    private (SkipCause Cause, string Reason)? fault;

    /// <summary>Reads every cell even after a fault, so that a study can tell whether the row might have been a neighbour.</summary>
    public PlanRow(Table table, TableRow row)
    {
        (this.table, this.row) = (table, row);
        if (table.Overflow(row) is { } overflow)
        {
            fault = (SkipCause.Other, overflow);
            return;
        }

        var technology = ReadTechnology();
        channel = ReadChannel();
        location = ReadLocation();
        var (stationClass, erpKw) = ReadPower();
        var character = Cell(PlanColumns.Character) is { } word ? Take(StationWords.Character(word), PlanColumns.Character, SkipCause.Other) : null;
        var antennaHeightM = ReadHeight(PlanColumns.AntennaHeight, StationBounds.AntennaHeightM);
        var groundM = ReadHeight(PlanColumns.Ground, StationBounds.GroundM);
        if (fault is null)
        {
            Station = new Station
            {
                Id = Cell(PlanColumns.Id) ?? "",
                Channel = channel!.Value,
                Location = location!.Value,
                Technology = technology ?? (channel is >= Channels.FirstDigital and <= Channels.LastDigital ? Technology.Digital : Technology.Analog),
                Service = Cell(PlanColumns.Service)?.ToUpperInvariant(),
                Character = character ?? Character.Primary,
                CharacterAssumed = character is null,
                Municipality = Cell(PlanColumns.Municipality) ?? "",
                Uf = Cell(PlanColumns.Uf)?.ToUpperInvariant(),
                Entity = Cell(PlanColumns.Entity),
                Class = stationClass,
                ErpKw = erpKw,
                AntennaHeightM = antennaHeightM,
                GroundM = groundM,
            };
        }
    }

    /// <summary>Null when the row has a fault. Its id is the row's own, which may be empty or taken.</summary>
    public Station? Station { get; }

    public string Place => $"{table.File}, row {row.Line}";

    /// <summary>The row's first fault.</summary>
    public SkippedRow Skipped() => Skipped(fault!.Value.Cause, fault.Value.Reason);

    public SkippedRow Skipped(SkipCause cause, string reason) => new(table.File, row.Line, cause, reason)
    {
        Channel = channel,
        Location = location,
        Municipality = Cell(PlanColumns.Municipality),
        Uf = Cell(PlanColumns.Uf)?.ToUpperInvariant(),
    };

    private Technology? ReadTechnology()
    {
        if (Cell(PlanColumns.Service) is not { } code)
        {
            return null;
        }

        var service = StationWords.Service(code);
        if (service.Value is null)
        {
            Note(service.Fault is null ? SkipCause.NotTelevision : SkipCause.Other, PlanColumns.Service, service.Fault ?? $"{Fault.Quote(code)} is radio, not television.");
        }

        return service.Value;
    }

    private int? ReadChannel()
    {
        // An analog channel may carry its carrier's offset, as in 14+.
        var text = table.Cell(row, PlanColumns.Channel);
        if (Numbers.TryParse(text.AsSpan().TrimEnd("+- "), out var number) && double.IsInteger(number) && Channels.Exists((int)number))
        {
            return (int)number;
        }

        Note(SkipCause.Channel, PlanColumns.Channel, $"{(text.Length == 0 ? "a blank" : Fault.Quote(text))} is not a television channel. Give a number from 2 to 69.");
        return null;
    }

    private GeoPoint? ReadLocation()
    {
        var place = Coordinates.Parse(table.Cell(row, PlanColumns.Latitude), table.Cell(row, PlanColumns.Longitude));
        if (place.Fault is null)
        {
            return place.Value;
        }

        fault ??= (SkipCause.Location, $"{table.Heading(PlanColumns.Latitude)}, {table.Heading(PlanColumns.Longitude)}: {place.Fault}");
        return null;
    }

    private (StationClass? Class, double? ErpKw) ReadPower()
    {
        var erpKw = ReadErp();
        if (Cell(PlanColumns.Class) is not { } word)
        {
            if (erpKw is null)
            {
                Note(SkipCause.Power, PlanColumns.Class, "the row has neither a class nor an ERP. Give one of them.");
            }

            return (null, erpKw);
        }

        // A station with an ERP is studied by it, so a class of another country's scheme does not cost the row.
        var stationClass = StationWords.Class(word);
        return (stationClass.Fault is not null && erpKw is not null ? null : Take(stationClass, PlanColumns.Class, SkipCause.Power), erpKw);
    }

    private double? ReadErp()
    {
        foreach (var (column, unit) in PlanColumns.Erps)
        {
            if (Cell(column) is { } text && Units.Power.Parse(text, unit, table.DecimalMark) is var erpKw && !StandsForBlank(erpKw))
            {
                return Take(StationBounds.ErpKw.Check(erpKw), column, SkipCause.Power);
            }
        }

        return null;
    }

    private double? ReadHeight(Column column, Bounds bounds) =>
        Cell(column) is { } text && Numbers.Parse(bounds.WithoutUnit(text), table.DecimalMark) is var heightM && !StandsForBlank(heightM)
            ? Take(bounds.Check(heightM), column, SkipCause.Other)
            : null;

    /// <summary>Plans write 0 for a power or a height that they do not have.</summary>
    private static bool StandsForBlank(Parsed<double> number) => number is { Fault: null, Value: 0 };

    /// <summary>Null for a blank, and for what people and databases write in place of one.</summary>
    private string? Cell(Column column) => table.Cell(row, column) switch
    {
        { Length: 0 } => null,
        "-" or "--" or "–" or "—" or "N/A" or "n/a" or "NA" or "N/D" or "n/d" or "#N/A" or "#N/D" or "NULL" or "null" => null,
        var text => text,
    };

    private T? Take<T>(Parsed<T> parsed, Column column, SkipCause cause)
        where T : struct
    {
        if (parsed.Fault is null)
        {
            return parsed.Value;
        }

        Note(cause, column, parsed.Fault);
        return null;
    }

    private void Note(SkipCause cause, Column column, string problem) => fault ??= (cause, $"{table.Heading(column)}: {problem}");
}
