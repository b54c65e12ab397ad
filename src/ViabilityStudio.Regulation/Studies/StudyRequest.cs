using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Studies;

/// <summary>The question that a study answers.</summary>
/// <param name="Rules">The id or file of the rule pack, as the request names it.</param>
/// <param name="Station">Digital, on an assignable channel, with an antenna height, and with the id <see cref="Station.ProposedId"/>.</param>
internal sealed record StudyRequest(string Name, string? Rules, Station Station)
{
    /// <summary>Where the station's ERP came from, when the request gives it this way.</summary>
    public Transmitter? Transmitter { get; init; }

    /// <summary>How many radials to use instead of the pack's, from 12 to 360. Fewer than the pack asks for are never used.</summary>
    public int? Radials { get; init; }

    public Engineer? Engineer { get; init; }

    /// <summary>The id in the plan of the station that this request alters.</summary>
    public string? Replaces { get; init; }

    /// <summary>
    /// Complementary and reserve stations, with the ids <c>complementary-1</c>, <c>reserve-1</c> and so on. Each has its own place,
    /// antenna height and ERP, and the main station's channel, service and character.
    /// </summary>
    public IReadOnlyList<Station> Members { get; init; } = [];

    /// <summary>Given whenever there is a complementary station.</summary>
    public double? GuardIntervalUs { get; init; }
}
