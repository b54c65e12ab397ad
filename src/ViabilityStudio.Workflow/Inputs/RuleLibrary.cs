using ViabilityStudio.Formats.Rules;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Regulation.Studies;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Inputs;

/// <summary>Finds rule packs: those that come with the product by their id, and any other by its file.</summary>
internal static class RuleLibrary
{
    private const string Extension = ".yaml";

    public static IReadOnlyList<string> BuiltInIds =>
        [.. Directory.EnumerateFiles(Product.RulesFolder, "*" + Extension).Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)];

    /// <summary>The pack that a flag names, or else the request.</summary>
    public static InputFile For(InputFile requestFile, StudyRequest request, string? flag) => flag is not null ? Find(flag)
        : request.Rules is not null ? Find(request.Rules, Path.GetDirectoryName(requestFile.Path) ?? "")
        : throw new InputException($"{requestFile.Name} names no rule pack. Add \"rules\" to it or give --rules: {string.Join(" or ", BuiltInIds)}.");

    /// <param name="folder">What a relative path starts from.</param>
    public static InputFile Find(string idOrFile, string folder = "")
    {
        if (BuiltInIds.FirstOrDefault(id => id.Equals(idOrFile, StringComparison.OrdinalIgnoreCase)) is { } builtIn)
        {
            return InputFile.Read(Path.Combine(Product.RulesFolder, builtIn + Extension), RulePackReader.MostBytes);
        }

        var path = Path.Combine(folder, idOrFile);
        return Path.Exists(path)
            ? InputFile.Read(path, RulePackReader.MostBytes)
            : throw new InputException($"There is no rule pack {Fault.Quote(idOrFile)}. Name {string.Join(" or ", BuiltInIds)}, or give the path of a pack's file.");
    }
}
