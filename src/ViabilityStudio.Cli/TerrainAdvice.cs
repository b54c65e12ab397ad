namespace ViabilityStudio.Cli;

/// <summary>Tells a user how to get the terrain that is missing.</summary>
internal static class TerrainAdvice
{
    /// <summary>It ends in the command, so that it can be copied.</summary>
    /// <param name="terrain">The value of <c>--terrain</c>, if it was given.</param>
    public static string For(IEnumerable<string> tiles, string? terrain)
    {
        var fetch = $"viability data fetch --tiles {string.Join(',', tiles)}";
        return terrain is null ? $"Name terrain that you have with --terrain, or download it with: {fetch}"
            : File.Exists(terrain) ? $"To use both your file and downloaded tiles, leave out --terrain after running viability data import {Quote(terrain)} and: {fetch}"
            : $"Download it with: {fetch} --terrain {Quote(terrain)}";
    }

    /// <summary>As one word of this system's shell.</summary>
    private static string Quote(string path) =>
        path.All(letter => char.IsLetterOrDigit(letter) || letter is '/' or '.' or '_' or '-' or ':' || letter == Path.DirectorySeparatorChar) ? path
        : OperatingSystem.IsWindows() ? $"\"{path.TrimEnd('\\')}\""
        : $"'{path.Replace("'", "'\\''", StringComparison.Ordinal)}'";
}
