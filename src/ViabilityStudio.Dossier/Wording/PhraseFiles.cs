using System.Text;
using ViabilityStudio.Geo.Errors;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ViabilityStudio.Dossier.Wording;

/// <summary>Reads every <c>topic.language.yaml</c> of a folder. Each is a flat map from key to sentence.</summary>
internal static class PhraseFiles
{
    private const int LargestFileBytes = 1 << 20;

    public static IReadOnlyDictionary<string, Phrase> Read(string folder, string languageTag)
    {
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder, $"*.{languageTag}.yaml") : [];
        if (files.Length == 0)
        {
            throw new InputException($"{folder} has no wording for {languageTag} (files named *.{languageTag}.yaml). Restore the templates folder.");
        }

        var phrases = new Dictionary<string, Phrase>(StringComparer.Ordinal);
        foreach (var phrase in files.Order(StringComparer.Ordinal).SelectMany(ReadFile))
        {
            if (!phrases.TryAdd(phrase.Key, phrase))
            {
                var first = phrases[phrase.Key];
                throw phrase.Broken($"the key is already in {first.File}, line {first.Line}");
            }
        }

        return phrases;
    }

    private static List<Phrase> ReadFile(string path)
    {
        try
        {
            if (new FileInfo(path).Length > LargestFileBytes)
            {
                throw new InputException($"{path} is larger than 1 MB, the limit for a template file. Split it by topic.");
            }

            using var reader = new StreamReader(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
            return Parse(new Parser(reader), path);
        }
        catch (YamlException error)
        {
            throw new InputException($"{path}, line {error.Start.Line}: expected 'key: sentence'. Put the sentence in quotes if it starts with '{{' or holds ': '.", error);
        }
        catch (Exception error) when (error is DecoderFallbackException or InvalidOperationException)
        {
            throw new InputException($"{path} is not YAML in UTF-8. Check its quotes and brackets, and save it as UTF-8.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be read: {error.Message}", error);
        }
    }

    private static List<Phrase> Parse(Parser parser, string path)
    {
        List<Phrase> phrases = [];
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            parser.Consume<MappingStart>();
            while (!parser.TryConsume<MappingEnd>(out _))
            {
                var key = parser.Consume<Scalar>();
                var phrase = new Phrase(key.Value, parser.Consume<Scalar>().Value, path, key.Start.Line);
                phrases.Add(string.IsNullOrWhiteSpace(phrase.Source) ? throw phrase.Broken("it is empty") : phrase);
            }

            parser.Consume<DocumentEnd>();
        }

        return phrases;
    }
}
