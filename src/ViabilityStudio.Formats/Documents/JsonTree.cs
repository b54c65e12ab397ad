using System.Text;
using System.Text.Json;

namespace ViabilityStudio.Formats.Documents;

/// <summary>Parses JSON, with comments and trailing commas.</summary>
internal static class JsonTree
{
    public static Node Parse(string text, string file)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var tree = new TreeBuilder(file);
        var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        var (line, counted) = (1, 0);
        try
        {
            while (reader.Read())
            {
                line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
                counted = (int)reader.TokenStartIndex;
                Add(tree, ref reader, line);
            }
        }
        catch (JsonException error)
        {
            throw tree.Error(
                (error.LineNumber ?? 0) + 1,
                $"this is not valid JSON near column {error.BytePositionInLine + 1}. "
                    + "Check the commas, straight double quotes and brackets; a number with a decimal comma needs quotes.",
                error);
        }
        catch (InvalidOperationException error)
        {
            throw tree.Error(line, "a \\u escape stands for no character. Type the character itself.", error);
        }

        return tree.Root;
    }

    private static void Add(TreeBuilder tree, ref Utf8JsonReader reader, int line)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                tree.Add(NodeKind.Map, line);
                break;
            case JsonTokenType.StartArray:
                tree.Add(NodeKind.List, line);
                break;
            case JsonTokenType.EndObject or JsonTokenType.EndArray:
                tree.Close();
                break;
            case JsonTokenType.PropertyName or JsonTokenType.String:
                tree.Add(NodeKind.Quoted, line, reader.GetString()!);
                break;
            default:
                tree.Add(reader.TokenType == JsonTokenType.Null ? NodeKind.Null : NodeKind.Bare, line, Encoding.UTF8.GetString(reader.ValueSpan));
                break;
        }
    }
}
