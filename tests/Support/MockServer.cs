using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace ViabilityStudio.Testing;

/// <summary>A web server on loopback that misbehaves as told.</summary>
internal sealed class MockServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource closing = new();
    private readonly ConcurrentQueue<string> requests = [];

    /// <param name="answer">Given the path, and how many requests came before.</param>
    public MockServer(Func<string, int, Answer> answer)
    {
        listener.Start();
        Address = $"http://{listener.LocalEndpoint}";
        var token = closing.Token;
        _ = Task.Run(async () =>
        {
            while (true)
            {
                _ = ServeAsync(await listener.AcceptTcpClientAsync(token), answer, token);
            }
        });
    }

    /// <summary>Gives the answers in turn, and the last one from then on.</summary>
    public MockServer(params Answer[] answers)
        : this((_, index) => answers[Math.Min(index, answers.Length - 1)])
    {
    }

    public string Address { get; }

    public IReadOnlyList<string> Requests => [.. requests];

    public void Dispose()
    {
        closing.Cancel();
        closing.Dispose();
        listener.Dispose();
    }

    private async Task ServeAsync(TcpClient client, Func<string, int, Answer> answer, CancellationToken token)
    {
        using var connection = client;
        using var reader = new StreamReader(connection.GetStream());
        var path = (await reader.ReadLineAsync(token))!.Split(' ')[1];
        while (await reader.ReadLineAsync(token) is { Length: > 0 })
        {
        }

        var reply = answer(path, requests.Count);
        requests.Enqueue(path);
        if (reply.Status > 0)
        {
            var length = reply.StatedBytes is { } stated ? $"Content-Length: {stated}\r\n" : "";
            await reader.BaseStream.WriteAsync(Encoding.ASCII.GetBytes($"HTTP/1.1 {reply.Status} Mock\r\nConnection: close\r\n{length}{reply.Headers}\r\n"), token);
            await reader.BaseStream.WriteAsync(reply.Body, token);
        }

        await Task.Delay(reply.Stalls ? Timeout.Infinite : 0, token);
    }

    /// <param name="Status">0 for no answer at all.</param>
    /// <param name="Headers">Each ends its line.</param>
    internal sealed record Answer(int Status, byte[] Body, string Headers = "")
    {
        /// <summary>Null leaves the end of the body to the end of the connection.</summary>
        public long? StatedBytes { get; init; } = Body.Length;

        /// <summary>Whether the connection then stays open and silent.</summary>
        public bool Stalls { get; init; }
    }
}
