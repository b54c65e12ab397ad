using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Formats.Results;

/// <summary>Writes and reads <c>study.json</c>.</summary>
internal static class StudyJson
{
    private static readonly JsonTypeInfo<StudyResult> Shape = JsonStyle.ForPeople<StudyResult>(ResultsJsonContext.Default);

    public static void Write(StudyResult result, Stream output)
    {
        JsonSerializer.Serialize(output, result, Shape);
        output.WriteByte((byte)'\n');
    }

    /// <exception cref="JsonException">The text is not a study.</exception>
    public static StudyResult Read(Stream input) => JsonSerializer.Deserialize(input, Shape) ?? throw new JsonException("The study is null.");
}
