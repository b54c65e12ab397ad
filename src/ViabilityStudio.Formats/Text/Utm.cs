using System.Globalization;
using System.Text.RegularExpressions;
using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Formats.Text;

/// <summary>Reads a place in or around Brazil from its UTM zone, easting and northing.</summary>
internal static partial class Utm
{
    private const int MostLength = 120;
    private const int FirstZone = 18;
    private const int LastZone = 26;

    /// <summary>The latitude bands of 8° from 40° S to 8° N.</summary>
    private const string Bands = "HJKLMN";
    private const double FirstBandDeg = -40;
    private const double BandDeg = 8;
    private const double BandSlackDeg = 0.05;

    /// <summary>Brazil's northings are under 600 km north of the equator, and over 6,000 km south of it.</summary>
    private const double MostNorthernM = 1_000_000;

    private static readonly Bounds EastingM = new(100_000, 900_000, "m");
    private static readonly Bounds NorthingM = new(0, 10_000_000, "m");

    /// <summary>Whether the text has the shape of a UTM place, right or wrong.</summary>
    public static bool Resembles(string text) => text.Length <= MostLength && Whole().IsMatch(text);

    /// <summary>Reads <c>23S 288400 7464300</c>, which a datum may follow.</summary>
    public static Parsed<GeoPoint> Parse(string text) => text.Length <= MostLength && Whole().Match(text) is { Success: true, Groups: var parts }
        ? Parse(parts["zone"].Value, parts["east"].Value, parts["north"].Value, parts["datum"].Value)
        : Fault.Of(text, "is not a UTM zone, easting and northing. Write them in that order, as 23S 288400 7464300, and add SAD69 if that is the datum.");

    /// <param name="zone">Its number, with or without a hemisphere or a band. S is the hemisphere: band S lies beyond 32° N.</param>
    /// <param name="datum">Blank for SIRGAS 2000.</param>
    public static Parsed<GeoPoint> Parse(string zone, string easting, string northing, string? datum = null)
    {
        if (Zone().Match(Folding.Key(zone)) is not { Success: true, Groups: var parts }
            || int.Parse(parts[1].ValueSpan, CultureInfo.InvariantCulture) is not (>= FirstZone and <= LastZone and var number))
        {
            return Fault.Of(zone, $"is not a UTM zone of Brazil. Use {FirstZone} to {LastZone} with S, N or a band from H to N, such as 23S or 23K.");
        }

        var (east, north, isSad69) = (Metres(easting, EastingM), Metres(northing, NorthingM), IsSad69(datum ?? ""));
        if (east.Fault is not null || north.Fault is not null || isSad69.Fault is not null)
        {
            return new Fault(east.Fault is not null ? $"the easting {east.Fault} The easting comes before the northing."
                : north.Fault is not null ? $"the northing {north.Fault}" : isSad69.Fault!);
        }

        var letter = parts[2].Value.ToUpperInvariant();
        var isNorth = north.Value < MostNorthernM;
        if (letter.Length > 0 && isNorth != (letter[0] == 'N'))
        {
            return Fault.Of(zone, $"is {(isNorth ? "south" : "north")} of the equator, but in Brazil the northing {Fault.Quote(northing)} is {(isNorth ? "north" : "south")} of it. Check both.");
        }

        var place = UtmProjection.ToPlace(number, isNorth, isSad69.Value, east.Value, north.Value);
        if (!Coordinates.IsInside(place.Latitude, place.Longitude))
        {
            return new Fault($"this UTM place is at ({place}), outside Brazil. Check the zone and the northing.");
        }

        return letter is [var band] && Bands.IndexOf(band) is >= 0 and var index && Math.Abs(place.Latitude - FirstBandDeg - ((index + 0.5) * BandDeg)) > (BandDeg / 2) + BandSlackDeg
            ? Fault.Of(zone, $"names band {band}, but the northing puts the place at ({place}), outside that band. Check both.")
            : place;
    }

    /// <summary>Maps print 288.400 and 7.464.300. Marks are taken as thousands only where a decimal reading would be out of range or no number.</summary>
    private static Parsed<double> Metres(string text, Bounds bounds)
    {
        var number = bounds.WithoutUnit(text.Trim());
        return Grouped().Match(number) is { Success: true, Groups: var parts } && (bounds.Least > 0 || parts["mark"].Captures.Count > 1)
            ? bounds.Parse(number.Replace(parts["mark"].Value, "", StringComparison.Ordinal), null)
            : bounds.Parse(number, null);
    }

    private static Parsed<bool> IsSad69(string datum) => Folding.Key(datum) switch
    {
        "" or "sirgas" or "sirgas2000" or "wgs84" => false,
        "sad69" or "sad1969" => true,
        _ => Fault.Of(datum, "is not a datum that is read. Use SIRGAS 2000, WGS 84 or SAD 69, or convert the place with IBGE's ProGriD."),
    };

    [GeneratedRegex(
        @"^\s*(utm\s*)?((fuso|zona|zone)\s*)?(?<zone>[0-9]{1,2}\s*([a-z]|sul|south|norte|north)?)[\s,;/]+(e\s*[:=]?\s*)?(?<east>[0-9][0-9.,]{4,}[0-9])\s*m?\s*e?[\s,;/]+"
            + @"(n\s*[:=]?\s*)?(?<north>[0-9]([0-9.,]*[0-9])?)(\s*m?\s*[ns]?)([\s,;/(]+(?<datum>\p{L}.*?))?[\s)]*$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Whole();

    [GeneratedRegex("^([0-9]{1,2})([hjklmns]|sul|south|norte|north|)$")]
    private static partial Regex Zone();

    [GeneratedRegex(@"^[0-9]{1,3}(?<mark>[.,])[0-9]{3}((?<mark>\k<mark>)[0-9]{3})?((?!\k<mark>)[.,][0-9]+)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Grouped();
}
