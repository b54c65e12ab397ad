using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Formats.Stations;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Antennas;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Requests;

/// <summary>What a request gives alike for its main station and for each member of its set.</summary>
/// <param name="ErpKw">Horizontally polarised; null when no power is given.</param>
internal sealed record SiteSetup(GeoPoint Location, double AntennaHeightM, double? GroundM, double? ErpKw, Transmitter? Transmitter, Antenna? Antenna, IReadOnlyList<ErpLimit> Limits)
{
    private const int MostLimits = 360;

    /// <summary>Half the step between Anatel's 72 radials.</summary>
    private const double HalfRadialDeg = 2.5;

    private static readonly Bounds AzimuthDeg = new(0, 360, "°");

    /// <summary>It refuses the fields that nobody has asked for, so it comes after the caller's own.</summary>
    public static SiteSetup Read(Fields fields, AntennaReader antennas)
    {
        var location = ReadLocation(fields);
        var height = fields.Required("antennaHeightM", "Add the height of the antenna's centre above the ground, in metres.");
        var (ground, inKw, withUnit, chain) = (fields.Optional("groundM"), fields.Optional("erpKw"), fields.Optional("erp"), fields.Optional("transmitter"));
        var (antennaField, limitsField) = (fields.Optional("antenna"), fields.Optional("limits"));
        fields.RefuseUnknown();
        FieldRules.AtMostOne("the power", inKw, withUnit, chain);

        var transmitter = chain?.Map(TransmitterReader.Read);
        var antenna = antennaField?.Map(antennas.Read);
        var limits = limitsField?.ListOfAtMost(MostLimits).ConvertAll(limit => limit.Map(ReadLimit));
        var erpKw = transmitter is null ? ReadErpKw(inKw, withUnit) : HorizontalErpKw(transmitter, antenna);
        return erpKw is null && (antennaField ?? (limits is [_, ..] ? limitsField : null)) is { } idle
            ? throw idle.Error("this shapes the station's own ERP, and a class alone gives none. Add erpKw or transmitter, or remove this field.")
            : new SiteSetup(location, height.Number(StationBounds.AntennaHeightM), ground?.Number(StationBounds.GroundM), erpKw, transmitter, antenna, limits is [_, ..] ? limits : Array.Empty<ErpLimit>());
    }

    /// <summary>The transmitter's gain is that of both planes together.</summary>
    public static double HorizontalErpKw(Transmitter transmitter, Antenna? antenna) => transmitter.ErpKw * (antenna?.HorizontalShare ?? 1);

    public Station ApplyTo(Station station) =>
        station with { Location = Location, AntennaHeightM = AntennaHeightM, GroundM = GroundM, ErpKw = ErpKw, Antenna = Antenna, Limits = Limits };

    private static GeoPoint ReadLocation(Fields fields)
    {
        if (fields.Optional("utm") is { } utm)
        {
            FieldRules.AtMostOne("the place", utm, fields.Optional("latitude") ?? fields.Optional("longitude"));
            return utm.Parse(Utm.Parse);
        }

        var latitude = fields.Required("latitude", "Add it in degrees, such as -22.9155, or give utm.");
        var longitude = fields.Required("longitude", "Add it in degrees, such as -47.0629.");
        var blamed = Angle.Parse(latitude.Text()) is not null && Angle.Parse(longitude.Text()) is null or { Degrees: > 0 } ? longitude : latitude;
        return blamed.Accept(Coordinates.Parse(latitude.Text(), longitude.Text()));
    }

    /// <summary>With a unit, <c>1.200 W</c> is as likely 1200 W as 1.2 W, so no decimal mark is taken for granted.</summary>
    private static double? ReadErpKw(Field? inKw, Field? withUnit) =>
        inKw?.Number(StationBounds.ErpKw) ?? withUnit?.Parse(text => StationBounds.ErpKw.Check(Units.Power.Parse(text, null, null)));

    private static ErpLimit ReadLimit(Fields fields)
    {
        var (from, to, azimuth) = (fields.Optional("fromDeg"), fields.Optional("toDeg"), fields.Optional("azimuthDeg"));
        var (inKw, withUnit) = (fields.Optional("erpKw"), fields.Optional("erp"));
        fields.RefuseUnknown();
        FieldRules.AtMostOne("the direction", from ?? to, azimuth);
        FieldRules.AtMostOne("the power", inKw, withUnit);

        var erpKw = ReadErpKw(inKw, withUnit) ?? throw fields.Owner.Error("the limit's ERP is missing. Add erpKw.");
        if (azimuth?.Number(AzimuthDeg) is { } azimuthDeg)
        {
            return new ErpLimit(Azimuth.Normalise(azimuthDeg - HalfRadialDeg), Azimuth.Normalise(azimuthDeg + HalfRadialDeg), erpKw);
        }

        return from is not null && to is not null
            ? new ErpLimit(from.Number(AzimuthDeg), to.Number(AzimuthDeg), erpKw)
            : throw fields.Owner.Error("the limit's direction is missing. Add both fromDeg and toDeg, or azimuthDeg.");
    }
}
