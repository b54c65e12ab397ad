using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Documents;

/// <summary>The members of a map, found by name in any letter case. The names that a reader asks for are the ones that are known.</summary>
internal sealed class Fields(Field owner)
{
    private readonly List<string> known = [];
    private readonly Dictionary<string, Node> members = owner.Node.Children.ToDictionary(member => Folding.Key(member.Name));
    private readonly HashSet<string> asked = [];

    public Field Owner => owner;

    /// <summary>Null when the field is absent, null or blank.</summary>
    public Field? Optional(string name, params string[] synonyms)
    {
        known.Add(name);
        Field? found = null;
        foreach (var spelling in synonyms.Prepend(name))
        {
            var key = Folding.Key(spelling);
            asked.Add(key);
            if (members.TryGetValue(key, out var member) && !IsBlank(member))
            {
                var field = new Field(owner.File, owner.Path.Length > 0 ? $"{owner.Path}.{name}" : name, member);
                found = found is null ? field : throw field.Error($"{found.Node.Name} and {member.Name} mean the same. Keep one.");
            }
        }

        return found;
    }

    /// <param name="remedy">What to write, such as <c>Add GTVD or RTVD.</c></param>
    public Field Required(string name, string remedy = "Add it.", params string[] synonyms) =>
        Optional(name, synonyms)
        ?? throw (Unasked().FirstOrDefault(member => Spelling.Nearest(member.Name, [name]) is not null) is { } misspelt
            ? Unknown(misspelt)
            : owner.Error($"{name} is missing. {remedy}"));

    /// <summary>Call it early, once every name has been asked for, where a misspelt field would otherwise be reported as a missing one.</summary>
    public void RefuseUnknown()
    {
        if (Unasked().FirstOrDefault() is { } member)
        {
            throw Unknown(member);
        }
    }

    private static bool IsBlank(Node member) => member.Kind == NodeKind.Null || (member.Kind == NodeKind.Quoted && string.IsNullOrWhiteSpace(member.Text));

    private IEnumerable<Node> Unasked() => owner.Node.Children.Where(member => !asked.Contains(Folding.Key(member.Name)));

    private InputException Unknown(Node member)
    {
        var remedy = Spelling.Nearest(member.Name, known) is { } nearest ? $"Did you mean {nearest}?"
            : member.Name.Length > 0 && member.Name.All(char.IsAsciiDigit) ? "Inside braces, write numbers with a decimal point."
            : $"Remove it, or use one of {string.Join(", ", known)}.";
        return (owner with { Node = member }).Error($"{Fault.Quote(member.Name)} is an unknown field. {remedy}");
    }
}
