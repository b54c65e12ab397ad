using ViabilityStudio.Formats.Downloads;
using ViabilityStudio.Geo.Relief;
using static ViabilityStudio.Testing.MockServer;

namespace ViabilityStudio.Formats.Tests.Downloads;

public sealed class TileServerTests
{
    private static readonly TileId Campinas = new(-23, -48);
    private static readonly byte[] Tile = [.. Enumerable.Range(0, 2 * 1201 * 1201).Select(index => (byte)(index % 7))];
    private static readonly byte[] Packed = Packing.Gzip(Tile);
    private static readonly Answer Sound = new(200, Packed);
    private static readonly Answer Half = new(200, Packed[..(Packed.Length / 2)]);

    private readonly Listener heard = new();

    [Fact]
    public async Task A_tile_survives_cuts_and_errors_with_growing_waits()
    {
        using var mock = new MockServer(Half with { StatedBytes = Packed.Length }, Half with { StatedBytes = null }, new(503, []), new(200, "<html>Log in</html>"u8.ToArray()), Sound);

        Assert.Equal(Tile, await GetAsync(mock));
        Assert.Equal([1, 2, 4, 8], heard.WaitsS);
        Assert.Equal(Enumerable.Repeat("/S23/S23W048.hgt.gz", 5), mock.Requests);
        Assert.Equal(Packed.Length, heard.Bytes);
    }

    [Fact]
    public async Task Retry_After_is_honoured_up_to_a_minute()
    {
        const string Dated = "Date: Mon, 05 Jan 2026 10:00:00 GMT\r\nRetry-After: Mon, 05 Jan 2026 10:00:20 GMT\r\n";
        using var mock = new MockServer(new(429, [], "Retry-After: 7\r\n"), new(429, [], "Retry-After: 86400\r\n"), new(503, [], Dated), Sound);

        await GetAsync(mock);
        Assert.Equal([7, 60, 20], heard.WaitsS);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(200)]
    public async Task A_stall_before_or_in_the_body_ends_each_attempt(int status)
    {
        using var mock = new MockServer(Half with { Status = status, StatedBytes = Packed.Length, Stalls = true });

        await AssertFailsAsync(GetAsync(mock, new Patience(1, TimeSpan.FromSeconds(0.2))), "in 2 attempts", "silent for 0.2 s");
        await AssertFailsAsync(GetAsync(mock, Patience.Usual with { Retries = 0, LongestAttempt = TimeSpan.FromSeconds(0.2) }), "too slow");
    }

    [Fact]
    public async Task A_server_that_always_drops_is_given_up()
    {
        using var mock = new MockServer(new Answer(0, []));

        await AssertFailsAsync(GetAsync(mock), "S23W048", "in 5 attempts", "connection failed", "--terrain-url");
    }

    [Fact]
    public async Task What_will_not_pass_is_not_asked_for_again()
    {
        (Answer Answer, int Requests, string Cause)[] cases =
        [
            (new(404, []), 1, "404"), (new(403, []), 1, "403"), (new(204, []), 1, "204"),
            (Sound with { StatedBytes = 1L << 40, Stalls = true }, 1, "limit of 32 MB"), (new(200, new byte[33 << 20]) { StatedBytes = null }, 1, "limit of 32 MB"),
            (new(200, "\n<!DOCTYPE html>"u8.ToArray()), 2, "web page"), (new(200, []), 2, "0 bytes"), (new(200, Packing.Gzip(new byte[1000])), 2, "does not unpack"),
            (new(200, [.. Packing.Gzip(new byte[60 << 20]), .. Packed]), 2, "does not unpack"), (new(200, Packing.Zip(("S24W048.hgt", Tile))), 2, "no S23W048.hgt"),
        ];
        foreach (var (answer, requests, cause) in cases)
        {
            using var mock = new MockServer(answer);
            await AssertFailsAsync(GetAsync(mock), cause);
            Assert.Equal(requests, mock.Requests.Count);
        }
    }

    [Fact]
    public async Task A_pattern_names_another_layout_and_its_key_is_never_shown()
    {
        using var mock = new MockServer(new(200, Packing.Zip(("S23W048.hgt", Tile))), new(404, []));
        var server = new TileServer(mock.Address + "/{tile}.SRTMGL3.hgt.zip?key=secret", Patience.Usual, heard);

        Assert.Equal(Tile, await server.GetAsync(Campinas, CancellationToken.None));
        Assert.DoesNotContain("secret", await AssertFailsAsync(server.GetAsync(new TileId(0, -52), CancellationToken.None)), StringComparison.Ordinal);
        Assert.Equal(["/S23W048.SRTMGL3.hgt.zip?key=secret", "/N00W052.SRTMGL3.hgt.zip?key=secret"], mock.Requests);
    }

    [Fact]
    public async Task An_interruption_is_no_failure_to_retry()
    {
        using var interruption = new CancellationTokenSource();
        using var mock = new MockServer((_, _) =>
        {
            interruption.Cancel();
            return new Answer(0, []) { Stalls = true };
        });

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => new TileServer(mock.Address, Patience.Usual, heard).GetAsync(Campinas, interruption.Token));
        Assert.Empty(heard.WaitsS);
    }

    [Fact]
    public void The_flag_wins_over_the_variable_and_a_bad_address_is_refused()
    {
        static string? Set(string name) => name == "VIABILITY_TERRAIN_URL" ? "http://127.0.0.1/variable" : "nowhere";

        Assert.Equal("http://127.0.0.1/flag", Publisher.Terrain.Address("http://127.0.0.1/flag", Set));
        Assert.Equal("http://127.0.0.1/variable", Publisher.Terrain.Address(null, Set));
        Inputs.AssertRefused(() => Publisher.Plan.Address(null, Set), "VIABILITY_PLAN_URL");
        Inputs.AssertRefused(() => Publisher.Terrain.Address("", Set), "--terrain-url");
    }

    private static async Task<string> AssertFailsAsync(Task download, params string[] phrases)
    {
        var message = (await Assert.ThrowsAsync<DownloadException>(() => download)).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
        return message;
    }

    private Task<byte[]> GetAsync(MockServer mock, Patience? patience = null) =>
        new TileServer(mock.Address, (patience ?? Patience.Usual) with { Wait = heard.WaitAsync }, heard).GetAsync(Campinas, CancellationToken.None);

    private sealed class Listener : IDownloadProgress
    {
        public List<double> WaitsS { get; } = [];

        public long Bytes { get; private set; }

        public Task WaitAsync(TimeSpan wait, CancellationToken cancellation)
        {
            WaitsS.Add(wait.TotalSeconds);
            return Task.Delay(0, cancellation);
        }

        public void Started(string name) => Bytes = 0;

        public void Received(string name, long bytes, long? totalBytes) => Bytes = bytes;

        public void Retrying(string name, string cause, TimeSpan wait) => Bytes = 0;

        public void Finished(string name, long bytes) => Assert.Equal(Bytes, bytes);
    }
}
