using ViabilityStudio.Formats.Gis;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Regulation.Rules;

namespace ViabilityStudio.Dossier.Wording;

/// <summary>All the words of one language, read from <c>templates/</c>. Safe on many threads.</summary>
internal sealed class Phrasebook : IGisWording
{
    private readonly string folder;
    private readonly IReadOnlyDictionary<string, Phrase> phrases;
    private readonly Lazy<LiquidSentences> sentences;

    private Phrasebook(string folder, Language language)
    {
        this.folder = folder;
        Language = language;
        Numerals = new Numerals(language);
        phrases = PhraseFiles.Read(folder, LanguageTag);
        sentences = new(() => new LiquidSentences(Numerals));
    }

    public Language Language { get; }

    public string LanguageTag => Language == Language.PtBr ? "pt-BR" : "en";

    public Numerals Numerals { get; }

    public IEnumerable<string> Keys => phrases.Keys;

    /// <exception cref="InputException">The folder has no file of the language, or a file is broken.</exception>
    public static Phrasebook Load(string templatesFolder, Language language) => new(templatesFolder, language);

    public bool Has(string key) => phrases.ContainsKey(key);

    /// <exception cref="InputException">The key is missing, or its sentence is broken.</exception>
    public string Text(string key) => Text(key, []);

    /// <inheritdoc cref="Text(string)"/>
    public string Text(string key, params IEnumerable<(string Name, Scalar Value)> arguments)
    {
        var phrase = phrases.GetValueOrDefault(key)
            ?? throw new InputException($"No *.{LanguageTag}.yaml file in {folder} has wording for '{key}'. Add the key, or restore the templates folder.");
        return phrase.IsPlain ? phrase.Source : sentences.Value.Render(phrase, arguments);
    }

    public string Text(Translated sentence) => Language == Language.PtBr ? sentence.PtBr : sentence.En;

    /// <summary>The word for an enum's value, under a key such as <c>Verdict.NotViable</c>.</summary>
    public string Term<T>(T value)
        where T : struct, Enum => Text($"{typeof(T).Name}.{value}");

    public string YesNo(bool value) => Text(value ? "yes" : "no");

    public string Number(double value, int decimals) => Numerals.Fixed(value, decimals);

    /// <summary>The result with the text of every notice filled in this language.</summary>
    public StudyResult Word(StudyResult result)
    {
        var names = new StationNames(result, this);
        return result with
        {
            Reasons = [.. result.Reasons.Select(Worded)],
            Checks = [.. result.Checks.Select(check => check with { Detail = Worded(check.Detail) })],
            Assumptions = [.. result.Assumptions.Select(Worded)],
            Warnings = [.. result.Warnings.Select(Worded)],
            Neighbours = [.. result.Neighbours.Select(neighbour => neighbour.Unjudged is { } cause ? neighbour with { Unjudged = Worded(cause) } : neighbour)],
        };

        Notice Worded(Notice notice) => notice with
        {
            Text = Text(
                $"{nameof(NoticeCode)}.{notice.Code}",
                [("stations", names.List(notice.Stations)), ("stationCount", notice.Stations.Count), .. notice.Arguments.Select(pair => (pair.Key, pair.Value))]),
        };
    }
}
