using System.Text.RegularExpressions;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Regulation.Antennas;
using ViabilityStudio.Regulation.Areas;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Plans;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Rules;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Dossier.Tests.Wording;

public sealed partial class TemplateTests
{
    private static readonly Type[] Shown =
    [
        typeof(NoticeCode), typeof(Verdict), typeof(Outcome), typeof(Direction), typeof(PointKind), typeof(SourceRole), typeof(ChannelRelation),
        typeof(Character), typeof(Technology), typeof(StationClass), typeof(ContourKind), typeof(RuleStatus), typeof(SkipCause),
        typeof(PathCase), typeof(LossTermKind), typeof(PlaneConstruction), typeof(CheckKind), typeof(CheckOutcome), typeof(Waiver),
        typeof(Polarisation), typeof(StationCategory), typeof(CellClass),
    ];

    [Fact]
    public void Both_languages_have_the_same_keys() =>
        Assert.Equal(Samples.Portuguese.Keys.Order(StringComparer.Ordinal), Samples.English.Keys.Order(StringComparer.Ordinal));

    [Fact]
    public void Every_notice_code_and_every_value_shown_has_wording()
    {
        string[] keys =
        [
            .. Shown.SelectMany(type => Enum.GetNames(type).Select(name => $"{type.Name}.{name}")),
            .. Enum.GetNames<Verdict>().Select(name => "meaning." + name),
        ];
        Assert.All(keys, key => Assert.True(Samples.Portuguese.Has(key), key));
    }

    [Fact]
    public void Every_key_of_every_rule_pack_has_wording()
    {
        var keys = Directory.GetFiles(Checkout.File("rules"), "*.yaml").SelectMany(path => Samples.Pack(path).Values).Select(value => "rule." + value.Key).ToList();
        Assert.NotEmpty(keys);
        Assert.All(keys, key => Assert.True(Samples.Portuguese.Has(key), key));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Every_sentence_renders_and_takes_the_same_arguments_in_both_languages(int value)
    {
        var english = PhraseFiles.Read(Checkout.File("templates"), "en");
        foreach (var (key, phrase) in PhraseFiles.Read(Checkout.File("templates"), "pt-BR"))
        {
            Assert.Equal(Arguments(phrase), Arguments(english[key]));
            var arguments = Arguments(phrase).Select(name => (name, (Scalar)value)).ToList();
            Assert.DoesNotContain('{', Samples.Portuguese.Text(key, arguments) + Samples.English.Text(key, arguments));
        }
    }

    [Fact]
    public void Every_notice_renders_from_the_arguments_that_its_code_documents()
    {
        var source = File.ReadAllText(Checkout.File("src/ViabilityStudio.Regulation/Notices/NoticeCode.cs"));
        var phrases = PhraseFiles.Read(Checkout.File("templates"), "en");
        foreach (var code in Enum.GetNames<NoticeCode>())
        {
            var comment = source[..source.IndexOf($"    {code},", StringComparison.Ordinal)].Split("<summary>")[^1];
            Assert.All(Arguments(phrases["NoticeCode." + code]).Except(["stationCount"]), name => Assert.Matches($@"\b{name}\b", comment));
        }
    }

    private static string[] Arguments(Phrase phrase) =>
        [.. Variable().Matches(phrase.Source).Select(match => match.Groups[1].Value).Distinct().Order(StringComparer.Ordinal)];

    [GeneratedRegex(@"(?:\{\{|\{% (?:if|elsif)|<) (\w+)")]
    private static partial Regex Variable();
}
