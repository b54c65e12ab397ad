namespace ViabilityStudio.Workflow.Installation;

/// <summary>The folder in which the product keeps a user's data.</summary>
internal sealed record DataHome(string Folder)
{
    public const string Variable = "VIABILITY_HOME";

    /// <summary>Where terrain is looked for when a command names no folder.</summary>
    public string TerrainFolder => Path.Combine(Folder, "terrain");

    /// <summary>The map layers that were imported.</summary>
    public string LayersFolder => Path.Combine(Folder, "layers");

    /// <summary>Unfinished runs, a folder each.</summary>
    public string RunsFolder => Path.Combine(Folder, "runs");

    /// <summary><c>VIABILITY_HOME</c>, else a folder in the user's application data.</summary>
    public static DataHome FromEnvironment() => new(Path.GetFullPath(Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen
        ? chosen
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "ViabilityStudio")));
}
