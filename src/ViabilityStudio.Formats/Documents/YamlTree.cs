using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ViabilityStudio.Formats.Documents;

/// <summary>Parses YAML. No other type names YamlDotNet, so reading JSON never loads it.</summary>
internal static class YamlTree
{
    public static Node Parse(string text, string file)
    {
        var tree = new TreeBuilder(file);
        var parser = new Parser(new StringReader(text));
        var line = 1;
        try
        {
            while (parser.MoveNext())
            {
                line = (int)parser.Current!.Start.Line;
                Add(tree, parser.Current, line);
            }
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            throw tree.Error(
                error is YamlException { Start.Line: var at } ? Math.Max(at, line) : line,
                "this is not valid YAML. Indent with spaces, close every bracket and quote, and put text that has a colon in quotes.",
                error);
        }

        return tree.Root;
    }

    private static void Add(TreeBuilder tree, ParsingEvent next, int line)
    {
        switch (next)
        {
            case AnchorAlias:
                throw tree.Error(line, "aliases (*name) are not read. Write the value out.");
            case MappingStart:
                tree.Add(NodeKind.Map, line);
                break;
            case SequenceStart:
                tree.Add(NodeKind.List, line);
                break;
            case MappingEnd or SequenceEnd:
                tree.Close();
                break;
            case Scalar { Style: ScalarStyle.Plain } bare:
                tree.Add(bare.Value is "" or "~" or "null" or "Null" or "NULL" ? NodeKind.Null : NodeKind.Bare, line, bare.Value);
                break;
            case Scalar quoted:
                tree.Add(NodeKind.Quoted, line, quoted.Value);
                break;
        }
    }
}
