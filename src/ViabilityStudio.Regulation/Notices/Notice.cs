namespace ViabilityStudio.Regulation.Notices;

/// <summary>A reason, an assumption or a warning. Its words are in <c>templates/</c>.</summary>
/// <param name="Stations">Ids of the stations that it concerns.</param>
internal sealed record Notice(NoticeCode Code, IReadOnlyDictionary<string, Scalar> Arguments, IReadOnlyList<string> Stations)
{
    /// <summary>The sentence in the dossier's language. It is null until the dossier is written.</summary>
    public string? Text { get; init; }

    public static Notice Of(NoticeCode code, params (string Name, Scalar Value)[] arguments) =>
        new(code, arguments.ToDictionary(argument => argument.Name, argument => argument.Value), []);

    /// <summary>A notice about some stations, or null, and never made, when there are none.</summary>
    public static Notice? For(IEnumerable<string> stationIds, Func<Notice> make) => stationIds.ToList() is { Count: > 0 } ids ? make().About(ids) : null;

    public static Notice? For(IEnumerable<string> stationIds, NoticeCode code) => For(stationIds, () => Of(code));

    public Notice About(params IEnumerable<string> stationIds) => this with { Stations = [.. stationIds] };
}
