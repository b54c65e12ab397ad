namespace ViabilityStudio.Workflow.Outputs;

/// <summary>A finished file that is still in memory.</summary>
internal sealed record OutputFile(string Name, byte[] Content)
{
    public static OutputFile Of(string name, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return new OutputFile(name, content.ToArray());
    }
}
