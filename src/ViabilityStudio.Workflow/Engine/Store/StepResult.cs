using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace ViabilityStudio.Workflow.Engine.Store;

/// <summary>The stored result of a finished step.</summary>
/// <param name="Position">Counts from 0 in the order in which the steps ran.</param>
/// <param name="Checksum">SQLite checks the structure of its pages and not their text, so a result carries its own check.</param>
internal sealed record StepResult(Guid RunId, string Step, int Position, string Json, TimeSpan Elapsed, string Checksum)
{
    public static StepResult Of(Guid runId, string step, int position, string json, TimeSpan elapsed) =>
        new(runId, step, position, json, elapsed, ChecksumOf(json));

    public bool IsIntact() => Checksum == ChecksumOf(Json);

    private static string ChecksumOf(string json) => Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(json.AsSpan())));
}
