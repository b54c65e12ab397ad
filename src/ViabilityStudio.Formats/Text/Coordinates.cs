using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Text;

/// <summary>Reads places in and around Brazil, and says what is wrong with the others.</summary>
internal static class Coordinates
{
    // Brazil with its oceanic islands, and the neighbouring stations that can reach it.
    private const double SouthDeg = -36;
    private const double NorthDeg = 8;
    private const double WestDeg = -76;
    private const double EastDeg = -28;

    public static Parsed<GeoPoint> Parse(string latitude, string longitude) => (Angle.Parse(latitude), Angle.Parse(longitude)) switch
    {
        (null, _) => Unreadable("latitude", latitude, "-22.9155, 22°54'55.8\"S or 22S5455"),
        (_, null) => Unreadable("longitude", longitude, "-47.0629, 47°03'46.4\"W or 47W0346"),
        ({ } north, { } east) => Place(north, east),
    };

    /// <summary>Reads a latitude and a longitude that are parted by a semicolon, a comma, a slash or a space, or a place in UTM.</summary>
    /// <param name="where">Names the text in a message, such as <c>--at</c>.</param>
    /// <exception cref="InputException">The text is not one place in or around Brazil.</exception>
    public static GeoPoint ParsePair(string text, string where) =>
        ReadPair(text) is var place && place.Fault is null ? place.Value : throw new InputException($"{where}: {place.Fault}");

    /// <summary>As <see cref="ParsePair"/>, where a fault ends only a row.</summary>
    public static Parsed<GeoPoint> ReadPair(string text)
    {
        var readings = Readings(text.Trim().TrimStart('(').TrimEnd(')')).ToList();
        var places = readings.Where(reading => reading.Fault is null).Select(reading => reading.Value).Distinct().ToList();
        if (places is [var place])
        {
            return place;
        }

        if (Utm.Resembles(text))
        {
            return Utm.Parse(text);
        }

        var fault = places.Count > 1 ? $"{Fault.Quote(text)} can be read in two ways. Put a semicolon between the latitude and the longitude."
            : readings.Count > 0 ? readings[0].Fault
            : $"{Fault.Quote(text)} is not a latitude and a longitude. Write them as -22.9155,-47.0629 or 22S5455,47W0346, or in UTM as \"23S 288400 7464300\".";
        return new Fault(fault!);
    }

    public static bool IsInside(double latitude, double longitude) => latitude is >= SouthDeg and <= NorthDeg && longitude is >= WestDeg and <= EastDeg;

    /// <summary>A comma or a space may also lie inside a coordinate, so every cut is tried.</summary>
    private static IEnumerable<Parsed<GeoPoint>> Readings(string text)
    {
        for (var cut = 1; cut < text.Length && cut <= Angle.MostLength; cut++)
        {
            if ((text[cut] is ',' or ';' or '/' || char.IsWhiteSpace(text[cut]))
                && Angle.Parse(text[..cut]) is { Degrees: >= -180 and <= 180 } north
                && Angle.Parse(text[(cut + 1)..]) is { Degrees: >= -360 and <= 360 } east)
            {
                yield return Place(north, east);
            }
        }
    }

    private static Parsed<GeoPoint> Place(Angle north, Angle east)
    {
        var place = new GeoPoint(north.Degrees, east.Degrees);
        var lettersFit = north.Hemisphere is not ('E' or 'W') && east.Hemisphere is not ('N' or 'S');
        if (lettersFit && !north.LacksSide && IsInside(place.Latitude, place.Longitude))
        {
            return place;
        }

        return new Fault(place switch
        {
            (0, 0) => "the place is (0, 0), which stands for missing coordinates. Give the site's latitude and longitude.",
            var (latitude, longitude) when IsInside(longitude, latitude) || (north.Hemisphere is 'E' or 'W' && east.Hemisphere is 'N' or 'S') =>
                $"latitude and longitude look swapped in ({place}). Give the latitude first.",
            _ when !lettersFit => "a hemisphere letter does not fit. A latitude takes N or S, and a longitude W or O.",
            ( < -90 or > 90, _) or (_, < -360 or > 360) =>
                $"({place}) is not a latitude and a longitude in degrees. Check the decimal marks, and give UTM with its zone, as 23S 288400 7464300.",
            (_, > 0) => $"the longitude is positive in ({place}), but Brazil lies west of Greenwich. Add a minus sign or W, and check the latitude's sign too.",
            var (latitude, longitude) when latitude > NorthDeg && IsInside(-latitude, longitude) =>
                $"the latitude in ({place}) is north of Brazil. For south, add a minus sign or S.",
            var (latitude, longitude) when IsInside(latitude, longitude) => "the latitude does not say on which side of the equator it lies. Add N or S.",
            _ => $"({place}) is outside Brazil. Give a latitude from {SouthDeg} to {NorthDeg} and a longitude from {WestDeg} to {EastDeg}.",
        });
    }

    private static Fault Unreadable(string name, string text, string examples) =>
        new($"the {name} {(string.IsNullOrWhiteSpace(text) ? "is blank" : $"{Fault.Quote(text)} cannot be read")}. Write it as {examples}.");
}
