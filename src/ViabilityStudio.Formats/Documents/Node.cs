namespace ViabilityStudio.Formats.Documents;

/// <summary>A value of a JSON or YAML document.</summary>
/// <param name="Line">Counted from 1. For a member of a map, the line of its name.</param>
/// <param name="Order">Its place among all the document's values.</param>
/// <param name="Name">Its name in the map that holds it, as the file spells it; otherwise empty.</param>
internal sealed record Node(NodeKind Kind, int Line, int Order, string Name, string Text)
{
    public List<Node> Children { get; } = [];
}
