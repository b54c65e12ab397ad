using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Formats.Gis;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Formats.Tests.Gis;

public sealed class StudyKmzTests
{
    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    [Fact]
    public void Points_show_their_result_in_words_style_and_figures()
    {
        var placemarks = Document(MappedStudy.With()).Descendants(Kml + "Placemark").ToList();
        var failing = placemarks.Single(placemark => Child(placemark, "name") == "Er1: fails (-3.25 dB)");
        var passing = placemarks.Single(placemark => Child(placemark, "name") == "U1: passes (4.50 dB)");

        Assert.Equal(5 + 7 + 2, placemarks.Count);
        Assert.Equal(("#fail", "#pass", "-47.250000,-23.125000"), (Child(failing, "styleUrl"), Child(passing, "styleUrl"), Child(failing, "Point")));
        Assert.Equal(("Points of interference caused", "Points of interference received"), (Child(failing.Parent!, "name"), Child(passing.Parent!, "name")));
        Assert.Contains("<td>Interfering station</td><td>Campinas, channel 14</td>", Child(failing, "description"), StringComparison.Ordinal);
        Assert.Contains("<td>Interfering field</td><td>35.25 dBµV/m</td>", Child(failing, "description"), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_style_and_icon_is_inside_the_file()
    {
        using var zip = new ZipArchive(new MemoryStream(Bytes(MappedStudy.With())));
        var document = Document(MappedStudy.With());

        Assert.Equal(zip.Entries.Skip(1).Select(entry => entry.FullName), document.Descendants(Kml + "href").Select(link => link.Value).Distinct());
        Assert.Empty(document.Descendants(Kml + "styleUrl").Select(link => link.Value).Except(document.Elements(Kml + "Style").Select(style => $"#{style.Attribute("id")!.Value}")));
    }

    [Fact]
    public void A_name_with_markup_and_control_characters_stays_text()
    {
        var document = Document(MappedStudy.With("<b>A&B</b>]]>$[name]\u0001\ud800"));

        Assert.Equal("<b>A&B</b>]]>$[name] \uFFFD", Child(document, "name"));
        Assert.StartsWith("<h3>&lt;b&gt;A&amp;B&lt;/b&gt;]]&gt;&#36;[name] \uFFFD</h3>", Child(document, "description"), StringComparison.Ordinal);
        Assert.DoesNotContain(document.Descendants(Kml + "description"), balloon => balloon.Value.Contains("<b>A", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Stand_in_terrain_is_noted_in_the_title_and_every_balloon(bool standIn)
    {
        var document = Document(MappedStudy.With(standIn: standIn));

        Assert.All(document.Descendants(Kml + "description").Append(document.Element(Kml + "name")!), text => Assert.Equal(standIn, text.Value.Contains("not for filing", StringComparison.Ordinal)));
    }

    [Fact]
    public void Equal_results_give_equal_bytes_on_any_day()
    {
        using var zip = new ZipArchive(new MemoryStream(Bytes(MappedStudy.With())));

        Assert.Equal(Bytes(MappedStudy.With()), Bytes(MappedStudy.With()));
        Assert.All(zip.Entries, entry => Assert.Equal(new DateTime(2000, 1, 1), entry.LastWriteTime.DateTime));
    }

    [Fact]
    public void Both_languages_have_exactly_the_words_that_a_map_uses()
    {
        var words = new Words("pt-BR");
        foreach (var verdict in Enum.GetValues<Verdict>())
        {
            var study = MappedStudy.With(standIn: true);
            StudyKmz.Write(study with { Verdict = verdict, WorstMarginDb = -1, Station = study.Station with { ErpKw = 1, GroundM = 1, Service = "GTVD", Class = study.Classification.Class } }, words, Stream.Null);
        }

        Assert.Equal(words.Sentences.Keys.Order(), words.Used.Order());
        Assert.Equal(words.Sentences.Keys, new Words("en").Sentences.Keys);
    }

    [ProgramFact("ogrinfo", "gdallocationinfo")]
    public void GDAL_reads_every_placemark_and_the_icons()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("study.kmz", Bytes(MappedStudy.With("<A&B>")));

        var report = Programs.Run("ogrinfo", "-ro", "-al", "-geom=SUMMARY", path);

        Assert.Equal(14, report.AsSpan().Count("OGRFeature("));
        Assert.Contains("<A&B>, channel 14", report, StringComparison.Ordinal);
        Assert.All(MapIcon.All, icon => Assert.Equal("255\n255\n255\n255\n", Programs.Run("gdallocationinfo", "-valonly", $"/vsizip/{path}/{icon.Path}", "24", "24")));
    }

    private static string Child(XElement parent, string name) => parent.Element(Kml + name)!.Value;

    private static byte[] Bytes(StudyResult result)
    {
        using var output = new MemoryStream();
        StudyKmz.Write(result, new Words("en"), output);
        return output.ToArray();
    }

    private static XElement Document(StudyResult result)
    {
        using var zip = new ZipArchive(new MemoryStream(Bytes(result)));
        return XElement.Load(zip.GetEntry("doc.kml")!.Open()).Element(Kml + "Document")!;
    }

    private sealed class Words(string language) : IGisWording
    {
        public Dictionary<string, string> Sentences { get; } =
            YamlTree.Parse(Inputs.Shipped($"templates/gis.{language}.yaml"), language).Children.ToDictionary(entry => entry.Name, entry => entry.Text);

        public HashSet<string> Used { get; } = [];

        public string Text(string key)
        {
            Used.Add(key);
            return Sentences[key];
        }

        public string Number(double value, int decimals) => value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }
}
