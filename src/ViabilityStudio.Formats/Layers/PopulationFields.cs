using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Layers;

/// <summary>The fields of a population layer as a user names them. Null is found by its usual names; empty means that there is none.</summary>
internal sealed record PopulationFields(string? Count = null, string? Municipality = null, string? Name = null, string? Urban = null, string? Id = null)
{
    public const string Flag = "--population-fields";

    public static PopulationFields Usual { get; } = new();

    /// <summary>Reads <c>count=v0001,municipality=CD_MUN</c>.</summary>
    public static PopulationFields Parse(string? text)
    {
        var fields = Usual;
        foreach (var pair in (text ?? "").Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = pair.Split('=', 2, StringSplitOptions.TrimEntries);
            fields = (parts.Length == 2 ? parts[0].ToUpperInvariant() : "", fields) switch
            {
                ("COUNT", { Count: null }) => fields with { Count = parts[1] },
                ("MUNICIPALITY", { Municipality: null }) => fields with { Municipality = parts[1] },
                ("NAME", { Name: null }) => fields with { Name = parts[1] },
                ("URBAN", { Urban: null }) => fields with { Urban = parts[1] },
                ("ID", { Id: null }) => fields with { Id = parts[1] },
                _ => throw new InputException(
                    $"{Flag}: {Fault.Quote(pair)} cannot be used. Give count, municipality, name, urban or id, each once, as in count=v0001,municipality=CD_MUN."),
            };
        }

        return fields;
    }
}
