using System.Xml.Linq;
using static ViabilityStudio.Formats.Gis.Kml;

namespace ViabilityStudio.Formats.Gis;

/// <summary>How a placemark is drawn. Colours are KML's: blue, green, red, in hexadecimal.</summary>
internal sealed record KmlStyle(string Id, string Colour, MapIcon? Icon = null, double Size = 1, double LabelSize = 1)
{
    public static readonly KmlStyle Proposed = new("proposed", "00d7ff", MapIcon.Triangle, 1.3);
    public static readonly KmlStyle Interfered = new("interfered", "2020e0", MapIcon.Triangle);
    public static readonly KmlStyle Inconclusive = new("inconclusive", "d060d0", MapIcon.Triangle);
    public static readonly KmlStyle Protected = new("protected", "50c030", MapIcon.Triangle);
    public static readonly KmlStyle Clear = new("clear", "d0d0d0", MapIcon.Triangle, 0.8, 0.7);
    public static readonly KmlStyle Pass = new("pass", "50c030", MapIcon.Disc, 0.6, 0);
    public static readonly KmlStyle Fail = new("fail", "2020e0", MapIcon.Cross, 0.8, 0.7);
    public static readonly KmlStyle ProposedContour = new("proposedContour", "00d7ff", Size: 3);
    public static readonly KmlStyle ProtectedContour = new("protectedContour", "ffa030", Size: 2);
    public static readonly KmlStyle CoChannelContour = new("coChannelContour", "2060ff", Size: 2);
    public static readonly KmlStyle AdjacentContour = new("adjacentContour", "d060d0", Size: 2);
    public static readonly KmlStyle ServiceContour = new("serviceContour", "ffffff");

    public static readonly IReadOnlyList<KmlStyle> All =
        [Proposed, Interfered, Inconclusive, Protected, Clear, Pass, Fail, ProposedContour, ProtectedContour, CoChannelContour, AdjacentContour, ServiceContour];

    /// <summary>The default balloon would show the placemark's name as HTML, so this one shows only the description, which is escaped.</summary>
    public static XElement DescriptionOnly() => Tag("BalloonStyle", Tag("text", "$[description]"));

    public XElement ToElement() => Tag("Style", new XAttribute("id", Id), Icon is null ? Line() : Marker(Icon), DescriptionOnly());

    private XElement[] Line() => [Tag("LineStyle", Tag("color", $"ff{Colour}"), Tag("width", Size)), Tag("PolyStyle", Tag("color", $"28{Colour}"))];

    private XElement[] Marker(MapIcon icon) =>
        [Tag("IconStyle", Tag("color", $"ff{Colour}"), Tag("scale", Size), Tag("Icon", Tag("href", icon.Path))), Tag("LabelStyle", Tag("scale", LabelSize))];
}
