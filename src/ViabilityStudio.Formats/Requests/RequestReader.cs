using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Formats.Stations;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Stations;
using ViabilityStudio.Regulation.Studies;

namespace ViabilityStudio.Formats.Requests;

/// <summary>Reads a study's request from JSON or YAML.</summary>
internal static class RequestReader
{
    public const long MostBytes = Document.MostBytes;

    private const int FormatVersion = 1;
    private const string States = "AC AL AM AP BA CE DF ES GO MA MG MS MT PA PB PE PI PR RJ RN RO RR RS SC SE SP TO";

    public static StudyRequest Read(InputFile file) => ReadWithFiles(file).Request;

    /// <summary>The request, and the pattern files that it names.</summary>
    public static (StudyRequest Request, IReadOnlyList<InputFile> AntennaFiles) ReadWithFiles(InputFile file) => (Document.Read(file).Map(ReadRequest), []);

    private static StudyRequest ReadRequest(Fields fields)
    {
        Document.CheckVersion(fields.Optional("formatVersion"), FormatVersion);
        var name = fields.Optional("name")?.Text();
        var rules = fields.Optional("rules")?.Text();
        var station = ReadStation(fields);
        var erp = fields.Optional("erpKw");
        var chain = fields.Optional("transmitter");
        var radials = fields.Optional("radials")?.Integer(StationBounds.Radials);
        var engineer = fields.Optional("engineer")?.Map(ReadEngineer);
        fields.RefuseUnknown();

        if (erp is not null && chain is not null)
        {
            throw erp.Error("erpKw and transmitter both give the power. Keep one.");
        }

        var transmitter = chain?.Map(TransmitterReader.Read);
        station = station with { ErpKw = transmitter?.ErpKw ?? erp?.Number(StationBounds.ErpKw) };
        return station is { Class: null, ErpKw: null }
            ? throw fields.Owner.Error("the power is missing. Add class, erpKw or transmitter.")
            : new StudyRequest(name ?? DefaultName(station), rules, station) { Transmitter = transmitter, Radials = radials, Engineer = engineer };
    }

    private static Station ReadStation(Fields fields) => new()
    {
        Id = Station.ProposedId,
        Technology = Technology.Digital,
        Service = fields.Required("service", "Add GTVD for a generator or RTVD for a relay.").OneOf("GTVD", "RTVD"),
        Character = fields.Required("character", "Add primary or secondary.").Parse(StationWords.Character),
        Municipality = fields.Optional("municipality")?.Text() ?? "",
        Uf = fields.Optional("uf")?.Parse(State),
        Channel = ReadChannel(fields.Required("channel", $"Add one from {Channels.FirstDigital} to {Channels.LastDigital}.")),
        Location = ReadLocation(fields),
        AntennaHeightM = fields.Required("antennaHeightM", "Add the height of the antenna's centre above the ground, in metres.").Number(StationBounds.AntennaHeightM),
        GroundM = fields.Optional("groundM")?.Number(StationBounds.GroundM),
        Class = fields.Optional("class")?.Parse(StationWords.Class),
    };

    private static int ReadChannel(Field field)
    {
        var channel = field.Integer(new Bounds(Channels.FirstDigital, Channels.LastDigital));
        return channel == Channels.Reserved ? throw field.Error($"channel {channel} is kept for radio astronomy. Choose another.") : channel;
    }

    private static GeoPoint ReadLocation(Fields fields)
    {
        if (fields.Optional("utm") is { } utm)
        {
            return (fields.Optional("latitude") ?? fields.Optional("longitude")) is { } degrees
                ? throw degrees.Error("utm gives the place too. Keep utm, or latitude and longitude.")
                : utm.Parse(Utm.Parse);
        }

        var latitude = fields.Required("latitude", "Add it in degrees, such as -22.9155, or give utm.");
        var longitude = fields.Required("longitude", "Add it in degrees, such as -47.0629.");
        var blamed = Angle.Parse(latitude.Text()) is not null && Angle.Parse(longitude.Text()) is null or { Degrees: > 0 } ? longitude : latitude;
        return blamed.Accept(Coordinates.Parse(latitude.Text(), longitude.Text()));
    }

    private static Parsed<string> State(string text) => States.Split(' ').Contains(text.ToUpperInvariant())
        ? text.ToUpperInvariant()
        : Fault.Of(text, "is not a state of Brazil. Use its two letters, such as SP.");

    private static Engineer ReadEngineer(Fields fields) => new(fields.Optional("name")?.Text(), fields.Optional("crea")?.Text(), fields.Optional("art")?.Text());

    /// <summary>It has no words, so it suits a dossier in either language.</summary>
    private static string DefaultName(Station station) => $"{station.Municipality} {station.Service} {station.Channel}".TrimStart();
}
