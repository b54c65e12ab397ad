using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Downloads;

/// <summary>Where one kind of data is published, and how a user names another place.</summary>
internal sealed record Publisher(string UsualAddress, string Flag, string Variable)
{
    /// <summary>Mapzen's Terrain Tiles in their "skadi" form.</summary>
    public static Publisher Terrain { get; } = new("https://s3.amazonaws.com/elevation-tiles-prod/skadi", "--terrain-url", "VIABILITY_TERRAIN_URL");

    /// <summary>Anatel's Mosaico.</summary>
    public static Publisher Plan { get; } = new("https://sistemas.anatel.gov.br/se/public/file/b/srd/Canais.zip", "--plan-url", "VIABILITY_PLAN_URL");

    /// <summary>The flag wins over the variable. One that is wrong is refused, never replaced by the usual address.</summary>
    public string Address(string? flagValue, Func<string, string?> environment)
    {
        var (address, where) = flagValue is not null ? (flagValue, Flag) : (environment(Variable) is { Length: > 0 } set ? set : UsualAddress, Variable);
        return Uri.TryCreate(address, UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https"
            ? address.Trim()
            : throw new InputException($"{where}: {Fault.Quote(address)} is not a web address. Give one that starts with https:// or http://.");
    }
}
