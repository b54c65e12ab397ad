using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Documents;

/// <summary>Turns either parser's events into one tree, and holds both to the same limits.</summary>
internal sealed class TreeBuilder(string file)
{
    public const int MostDepth = 32;

    public const int MostNodes = 100_000;

    private readonly Stack<(Node Node, Dictionary<string, Node> Named)> open = new();
    private Node? root;
    private Node? name;
    private int count;

    public Node Root => root is { Kind: not NodeKind.Null } ? root : throw new InputException($"{file} holds no data. Check that it is the right file.");

    /// <summary>Takes the next name, value, or start of a list or map. In a map, names and values come in turn.</summary>
    public void Add(NodeKind kind, int line, string text = "")
    {
        if (++count > MostNodes)
        {
            throw Error(line, $"the file has more than {MostNodes} names and values. Check that it is the right file.");
        }

        var node = new Node(kind, name?.Line ?? line, count, name?.Text ?? "", text);
        var nests = kind is NodeKind.List or NodeKind.Map;
        if (!open.TryPeek(out var parent))
        {
            root = root is null || kind == NodeKind.Null ? root ?? node : throw Error(line, "a second document starts here. Keep one to a file.");
        }
        else if (parent.Node.Kind == NodeKind.Map && name is null)
        {
            name = nests ? throw Error(line, "a field's name is a list or a map. Use a word.") : node;
            if (!parent.Named.TryAdd(Folding.Key(text), node))
            {
                throw Error(line, $"{Fault.Quote(text)} is given twice, first on line {parent.Named[Folding.Key(text)].Line}. Keep one.");
            }
        }
        else
        {
            parent.Node.Children.Add(node);
            name = null;
        }

        if (nests)
        {
            open.Push(open.Count < MostDepth ? (node, []) : throw Error(line, $"values are nested more than {MostDepth} deep. Check that it is the right file."));
        }
    }

    public void Close() => open.Pop();

    public InputException Error(long line, string problem, Exception? cause = null) => new($"{file}, line {line}: {problem}", cause);
}
