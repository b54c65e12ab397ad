namespace ViabilityStudio.Formats.Downloads;

/// <summary>How long a download is borne with.</summary>
/// <param name="Retries">Attempts after the first.</param>
/// <param name="Stall">The longest silence of a server.</param>
internal sealed record Patience(int Retries, TimeSpan Stall)
{
    public static Patience Usual { get; } = new(4, TimeSpan.FromSeconds(30));

    public static TimeSpan LongestWait { get; } = TimeSpan.FromSeconds(60);

    /// <summary>It ends an answer that trickles for ever.</summary>
    public TimeSpan LongestAttempt { get; init; } = TimeSpan.FromMinutes(30);

    public Func<TimeSpan, CancellationToken, Task> Wait { get; init; } = Task.Delay;

    /// <summary>What the server asks for, or else 1 s doubled at each failure.</summary>
    public static TimeSpan WaitAfter(int failures, TimeSpan? asked) =>
        TimeSpan.FromSeconds(Math.Clamp(asked?.TotalSeconds ?? Math.Pow(2, failures - 1), 0, LongestWait.TotalSeconds));
}
