using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Dossier.Wording;

/// <summary>One entry of a template file, with its place for error messages.</summary>
internal sealed record Phrase(string Key, string Source, string File, long Line)
{
    public bool IsPlain => !Source.Contains('{', StringComparison.Ordinal);

    public InputException Broken(string fault, Exception? cause = null) =>
        new($"{File}, line {Line}: the wording of '{Key}' is broken: {fault.TrimEnd('.')}. Correct it, or restore the file.", cause);
}
