using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Plans;

namespace ViabilityStudio.Formats.Plans;

/// <summary>Reads where a row of a plan says that its station is.</summary>
internal static class PlanPlace
{
    /// <summary>Null for Brazil. Three letters stay as the plan has them, so Uruguay is Anatel's URG.</summary>
    public static string? Country(PlanCells cells)
    {
        if (cells[PlanColumns.Country] is not { } text)
        {
            return null;
        }

        var key = Folding.Key(text);
        if (key is "bra" or "br" or "b" or "brasil" or "brazil")
        {
            return null;
        }

        var code = key switch
        {
            "ar" or "argentina" => "ARG",
            "bo" or "bolivia" => "BOL",
            "co" or "colombia" => "COL",
            "gf" or "guianafrancesa" or "frenchguiana" => "GUF",
            "gy" or "guiana" or "guyana" => "GUY",
            "pe" or "peru" => "PER",
            "py" or "paraguai" or "paraguay" => "PRY",
            "sr" or "suriname" => "SUR",
            "uy" or "uruguai" or "uruguay" => "URG",
            "ve" or "venezuela" => "VEN",
            _ => key.Length == 3 && key.All(char.IsAsciiLetter) ? key.ToUpperInvariant() : null,
        };
        if (code is null)
        {
            cells.Note(SkipCause.Other, $"{Fault.Quote(text)} is not a known country. Use three letters, such as BRA or ARG.", PlanColumns.Country);
        }

        return code;
    }

    /// <summary>Takes the UF off a name such as <c>Itu - SP</c> or <c>Itu/SP</c>.</summary>
    public static (string? Municipality, string? Uf) Town(PlanCells cells)
    {
        var (town, uf) = (cells[PlanColumns.Municipality], cells[PlanColumns.Uf] is { } text ? Territory.UfOf(text) ?? text.ToUpperInvariant() : null);
        return town is [_, .., ' ' or '-' or '/', _, _] && town[..^2].TrimEnd() is [_, .., '-' or '/'] name && Territory.UfOf(town[^2..]) is { } suffix && (uf ?? suffix) == suffix
            ? (name[..^1].TrimEnd(), suffix)
            : (town, uf);
    }

    /// <summary>Where a row with a bad place may really be: in its state, or at its coordinates if the state is what is wrong.</summary>
    public static IReadOnlyList<(GeoPoint Centre, double RadiusKm)> Vicinities(PlanCells cells, string? uf) => Territory.CircleAround(uf) is { } state
        ? Read(cells, isForeign: false).Item1 is { Fault: null } written ? [state, (written.Value, 0)] : [state]
        : [];

    /// <summary>Null, with the fault noted, when it cannot be read or cannot be right.</summary>
    public static GeoPoint? Location(PlanCells cells, string? country, string? uf)
    {
        var (place, columns) = Read(cells, isForeign: country is not null);
        if ((place.Fault ?? (country is null ? Territory.Misplacement(place.Value, uf) : null)) is not { } fault)
        {
            return place.Value;
        }

        cells.Note(SkipCause.Location, fault, columns);
        return null;
    }

    /// <summary>Of the ways in which a table gives places, the first that the row fills in.</summary>
    private static (Parsed<GeoPoint> Place, Column[] Columns) Read(PlanCells cells, bool isForeign)
    {
        foreach (var pair in PlanColumns.Degrees)
        {
            if ((cells[pair[0]], cells[pair[1]]) is (var latitude, var longitude) and not (null, null))
            {
                return (longitude is null && Utm.Resembles(latitude!) ? Utm.Parse(latitude!) : InDegrees(latitude ?? "", longitude ?? "", isForeign), pair);
            }
        }

        var datum = cells[PlanColumns.Datum];
        if (cells[PlanColumns.Place] is { } text)
        {
            return (InOneCell(text, datum), [PlanColumns.Place]);
        }

        if ((cells[PlanColumns.Easting] ?? cells[PlanColumns.Northing]) is not null)
        {
            var place = Utm.Parse(cells[PlanColumns.Zone] ?? "", cells[PlanColumns.Easting] ?? "", cells[PlanColumns.Northing] ?? "", datum);
            return (place, [PlanColumns.Zone, PlanColumns.Easting, PlanColumns.Northing]);
        }

        return (Coordinates.Parse("", ""), PlanColumns.Degrees[0]);
    }

    private static Parsed<GeoPoint> InOneCell(string text, string? datum) => !Utm.Resembles(text) ? Coordinates.ReadPair(text)
        : Utm.Parse(datum is null || Folding.Key(text).EndsWith(Folding.Key(datum), StringComparison.Ordinal) ? text : $"{text} {datum}");

    /// <summary>A foreign station may lie anywhere in South America.</summary>
    private static Parsed<GeoPoint> InDegrees(string latitude, string longitude, bool isForeign) =>
        isForeign
        && Angle.Parse(latitude) is { Degrees: >= -56 and <= 14, Hemisphere: not ('E' or 'W'), LacksSide: false } north
        && Angle.Parse(longitude) is { Degrees: >= -92 and <= -50, Hemisphere: not ('N' or 'S') } east
            ? new GeoPoint(north.Degrees, east.Degrees)
            : Coordinates.Parse(latitude, longitude);
}
