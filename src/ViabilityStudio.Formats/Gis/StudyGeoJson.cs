using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Formats.Gis;

/// <summary>Writes a study as an RFC 7946 collection. Each feature's <c>feature</c> property is <c>station</c>, <c>contour</c> or <c>testPoint</c>.</summary>
internal sealed class StudyGeoJson
{
    private const string StandInNote = "The terrain is a stand-in for real data. This study is not for filing.";
    private const int DegreeDecimals = 6;

    private readonly Utf8JsonWriter json;
    private readonly StudyResult result;

    private StudyGeoJson(Utf8JsonWriter json, StudyResult result) => (this.json, this.result) = (json, result);

    /// <summary>Leaves the stream open.</summary>
    public static void Write(StudyResult result, Stream output)
    {
        using var json = new Utf8JsonWriter(output, new JsonWriterOptions { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        new StudyGeoJson(json, result).WriteCollection();
    }

    private void WriteCollection()
    {
        json.WriteStartObject();
        Text("type", "FeatureCollection");
        Text("name", result.Name);
        Text("verdict", JsonNamingPolicy.KebabCaseLower.ConvertName(result.Verdict.ToString()));
        Text("rules", result.Rules.Id);
        Note();
        json.WriteStartArray("features");
        foreach (var own in result.Members.Prepend(result.Station))
        {
            WriteStation(own, null);
        }

        foreach (var neighbour in result.Neighbours)
        {
            WriteStation(neighbour.Station, neighbour);
            foreach (var point in neighbour.Points)
            {
                WritePoint(point, neighbour);
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteStation(StationResult station, NeighbourResult? neighbour)
    {
        StartFeature("station", station, neighbour);
        Text("uf", station.Uf);
        Text("entity", station.Entity);
        Text("service", station.Service);
        Text("technology", GisText.Code(station.Technology));
        Text("character", GisText.Code(station.Character));
        Text("class", station.Class?.ToString());
        Text("category", GisText.Code(station.Category));
        Text("country", station.Country);
        Number("frequencyMhz", station.FrequencyMhz);
        Number("erpKw", station.ErpKw, 6);
        Number("groundM", station.GroundM);
        Number("antennaHeightM", station.AntennaHeightM);
        json.WriteBoolean("antennaHeightAssumed", station.AntennaHeightAssumed);
        Number("distanceKm", neighbour?.DistanceKm, 3);
        Number("worstMarginDb", neighbour is null ? result.WorstMarginDb : neighbour.WorstMarginDb);
        EndFeature("Point", () => Position(station.Location));
        foreach (var contour in station.Contours)
        {
            WriteContour(contour, station, neighbour);
        }
    }

    private void WriteContour(Contour contour, StationResult station, NeighbourResult? neighbour)
    {
        StartFeature("contour", station, neighbour);
        Text("kind", GisText.Code(contour.Kind));
        Number("fieldDbuvm", contour.FieldDbuvm);
        Number("timePercent", contour.TimePercent);
        Number("longestKm", contour.DistancesKm.Max(), 3);
        EndFeature("Polygon", () =>
        {
            json.WriteStartArray();
            json.WriteStartArray();
            Ring.Of(contour, station.Location).ForEach(Position);
            json.WriteEndArray();
            json.WriteEndArray();
        });
    }

    private void WritePoint(PointResult point, NeighbourResult neighbour)
    {
        StartFeature("testPoint", neighbour.Station, neighbour);
        Text("label", point.Label);
        Text("direction", GisText.Code(point.Direction));
        Text("kind", GisText.Code(point.Kind));
        json.WriteBoolean("passes", !point.Fails);
        Number("fieldDbuvm", point.FieldDbuvm);
        Number("wantedDbuvm", point.WantedDbuvm);
        Number("protectionRatioDb", point.ProtectionRatioDb);
        Number("limitDbuvm", point.LimitDbuvm);
        Number("marginDb", point.MarginDb);
        Number("existingExcessDb", point.ExistingExcessDb);
        Text("member", point.Member);
        Text("waivers", point.Waivers.Count == 0 ? null : string.Join(' ', point.Waivers.Select(waiver => GisText.Code(waiver))));
        Number("pathKm", point.Path.DistanceKm, 3);
        EndFeature("Point", () => Position(point.Location));
    }

    private void StartFeature(string feature, StationResult station, NeighbourResult? neighbour)
    {
        json.WriteStartObject();
        Text("type", "Feature");
        json.WriteStartObject("properties");
        Text("feature", feature);
        Text("role", neighbour is null ? "proposed" : "neighbour");
        Text("stationId", station.Id);
        Text("municipality", station.Municipality);
        Number("channel", station.Channel);
        Text("outcome", neighbour is null ? null : GisText.Code(neighbour.Outcome));

        // On every feature too, since GIS programs drop the collection's own members.
        Note();
    }

    private void EndFeature(string geometry, Action writeCoordinates)
    {
        json.WriteEndObject();
        json.WriteStartObject("geometry");
        Text("type", geometry);
        json.WritePropertyName("coordinates");
        writeCoordinates();
        json.WriteEndObject();
        json.WriteEndObject();
        json.Flush();
    }

    private void Position(GeoPoint place)
    {
        json.WriteStartArray();
        json.WriteNumberValue(Math.Round(place.Longitude, DegreeDecimals));
        json.WriteNumberValue(Math.Round(place.Latitude, DegreeDecimals));
        json.WriteEndArray();
    }

    private void Note() => Text("note", result.Sources.StandInTerrain ? StandInNote : null);

    private void Text(string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, GisText.Printable(text));
        }
    }

    /// <summary>A value too small to show keeps its sign, so that a failing margin never reads as 0.</summary>
    private void Number(string name, double? value, int decimals = 2)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, Math.Round(number, decimals) is not 0 and var rounded ? rounded : number);
        }
    }
}
