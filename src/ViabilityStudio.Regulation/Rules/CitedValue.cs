using ViabilityStudio.Regulation.Notices;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Rules;

/// <summary>A value of a pack as a reader sees it.</summary>
/// <param name="Key">Its path in the file without list positions, such as <c>protection.digitalOnDigital.coChannel</c> or <c>classes.erp</c>.</param>
/// <param name="Value">A number, or a word or list as the file spells it.</param>
/// <param name="Unit">Null for words and pure numbers.</param>
/// <param name="Line">Its line in the file.</param>
internal sealed record CitedValue(string Key, Scalar Value, string? Unit, string Citation, RuleStatus Status, int Line)
{
    public Technology? Technology { get; init; }

    /// <summary>The channels that it holds for, such as <c>14-51</c>.</summary>
    public string? Channels { get; init; }

    public StationClass? Class { get; init; }
}
