using System.Net;
using ViabilityStudio.Formats.Text;

namespace ViabilityStudio.Formats.Downloads;

/// <summary>Downloads a file into memory and has it checked, trying again after any failure that may pass.</summary>
internal sealed class Downloader(Publisher publisher, Patience patience, IDownloadProgress progress)
{
    private const int MostRedirects = 5;

    /// <param name="accept">Makes the result, or throws <see cref="InvalidDataException"/> with a sentence on what is wrong.</param>
    /// <exception cref="DownloadException">No attempt gave a sound file.</exception>
    public async Task<T> GetAsync<T>(string name, Uri address, long mostBytes, Func<byte[], T> accept, CancellationToken cancellation)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback, MaxAutomaticRedirections = MostRedirects }) { Timeout = Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("ViabilityStudio");
        byte[]? refused = null;
        progress.Started(name);
        for (var attempt = 1; ; attempt++)
        {
            var (bytes, failure) = await AttemptAsync(client, name, address, mostBytes, cancellation);
            try
            {
                if (bytes is not null)
                {
                    var result = IsPage(bytes) ? throw new InvalidDataException("It is a web page, such as an error or a log-in page.") : accept(bytes);
                    progress.Finished(name, bytes.Length);
                    return result;
                }
            }
            catch (InvalidDataException error)
            {
                // The same wrong bytes twice are what the server has, and no accident on the way.
                failure = new Failure($"What arrived is not the file. {error.Message}", MayPass: refused is null || !refused.AsSpan().SequenceEqual(bytes));
                refused = bytes;
            }

            if (!failure!.MayPass || attempt > patience.Retries)
            {
                // A key may lie in the user name or the query, so neither is shown.
                var shown = address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);
                throw new DownloadException(
                    $"{name} could not be downloaded from {shown}{(attempt > 1 ? $" in {attempt} attempts" : "")}. {failure.Cause} Try again later, or give another address with {publisher.Flag}.",
                    failure.NotFound);
            }

            var wait = Patience.WaitAfter(attempt, failure.RetryAfter);
            progress.Retrying(name, failure.Cause, wait);
            await patience.Wait(wait, cancellation);
        }
    }

    /// <summary>No tile or archive starts with an angle bracket: as a height, that would be over 15 km.</summary>
    private static bool IsPage(ReadOnlySpan<byte> bytes) => bytes.StartsWith("<"u8) || (bytes.TrimStart("\uFEFF \t\r\n"u8) is var text && (text.StartsWith("<!DOCTYPE"u8) || text.StartsWith("<html"u8)));

    private static Failure Refusal(HttpResponseMessage response) => new(
        $"The server answered {(int)response.StatusCode} ({response.StatusCode}).",
        MayPass: response.StatusCode is HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests or >= HttpStatusCode.InternalServerError)
    {
        NotFound = response.StatusCode is HttpStatusCode.NotFound or HttpStatusCode.Gone,
        RetryAfter = response.Headers.RetryAfter?.Delta ?? (response.Headers.RetryAfter?.Date - (response.Headers.Date ?? DateTimeOffset.UtcNow)),
    };

    private async Task<(byte[]? Bytes, Failure? Failure)> AttemptAsync(HttpClient client, string name, Uri address, long mostBytes, CancellationToken cancellation)
    {
        using var whole = new CancellationTokenSource(patience.LongestAttempt);
        using var silence = CancellationTokenSource.CreateLinkedTokenSource(cancellation, whole.Token);
        try
        {
            silence.CancelAfter(patience.Stall);
            using var response = await client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, silence.Token);
            if (response.StatusCode != HttpStatusCode.OK)
            {
                return (null, Refusal(response));
            }

            var totalBytes = response.Content.Headers.ContentLength;
            using var content = new MemoryStream();
            await using var body = await response.Content.ReadAsStreamAsync(silence.Token);
            var block = new byte[1 << 16];
            while (Math.Max(totalBytes ?? 0, content.Length) <= mostBytes)
            {
                silence.CancelAfter(patience.Stall);
                var count = await body.ReadAsync(block, silence.Token);
                if (count == 0)
                {
                    return (content.ToArray(), null);
                }

                content.Write(block, 0, count);
                progress.Received(name, content.Length, totalBytes);
            }

            return (null, new Failure($"It is larger than the limit of {mostBytes >> 20} MB.", MayPass: false));
        }
        catch (Exception error) when (error is OperationCanceledException or HttpRequestException or IOException)
        {
            cancellation.ThrowIfCancellationRequested();
            return (null, new Failure(
                whole.IsCancellationRequested ? "The server is too slow."
                    : silence.IsCancellationRequested ? FormattableString.Invariant($"The server was silent for {patience.Stall.TotalSeconds:0.#} s.")
                    : $"The connection failed: {Fault.Quote(error.GetBaseException().Message)}.",
                MayPass: true));
        }
    }

    private sealed record Failure(string Cause, bool MayPass)
    {
        public bool NotFound { get; init; }

        public TimeSpan? RetryAfter { get; init; }
    }
}
