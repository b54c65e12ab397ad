using System.Text.Json.Serialization;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Studies;

/// <summary>One thing for each station that takes part in a study.</summary>
/// <param name="Members">The request's complementary and reserve stations.</param>
/// <param name="Replaced">The station of the plan that the request alters.</param>
/// <param name="Neighbours">In the order of the study's neighbourhood.</param>
internal sealed record Cast<T>(T Proposed, IReadOnlyList<T> Members, T? Replaced, IReadOnlyList<T> Neighbours)
    where T : class
{
    /// <summary>The request's own stations, the one with the id <see cref="Station.ProposedId"/> first.</summary>
    [JsonIgnore]
    public IReadOnlyList<T> Own => [Proposed, .. Members];

    [JsonIgnore]
    public IEnumerable<T> All => Own.Concat(Neighbours).Concat(Replaced is null ? [] : [Replaced]);

    public Cast<TResult> With<TOther, TResult>(Cast<TOther> others, Func<T, TOther, TResult> join)
        where TOther : class
        where TResult : class => new(
            join(Proposed, others.Proposed),
            [.. Members.Zip(others.Members, join)],
            Replaced is null ? null : join(Replaced, others.Replaced!),
            [.. Neighbours.Zip(others.Neighbours, join)]);
}
