namespace ViabilityStudio.Formats.Documents;

internal enum NodeKind
{
    Null,

    /// <summary>A value without quotes: a number, a truth value or, in YAML, any word.</summary>
    Bare,
    Quoted,
    List,
    Map,
}
