using ViabilityStudio.Formats.Curves;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Propagation.P1546;
using ViabilityStudio.Workflow.Data;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Inputs;

/// <summary>The curves of P.1546: the file that a command names, else the imported one, else the built-in land curves.</summary>
internal static class CurveLibrary
{
    /// <summary>It holds the user's own bytes, in either form, so it has no ending and is replaced by one rename.</summary>
    private const string StoredName = "p1546-curves";

    /// <returns>The source is null for the built-in curves.</returns>
    public static (CurveTables Curves, InputFile? Source) Load(string? path, DataHome home)
    {
        if (path is not null)
        {
            return Read(path);
        }

        try
        {
            return Stored(home) is { } stored ? Read(stored) : (CurveTables.BuiltIn, null);
        }
        catch (InputException error)
        {
            throw new InputException($"The stored curves {PathIn(home)} cannot be read. Delete them, or import them again. {error.Message}", error);
        }
    }

    /// <summary>The imported file; null when there is none. Deleting it brings the built-in curves back.</summary>
    public static string? Stored(DataHome home) => File.Exists(PathIn(home)) ? PathIn(home) : null;

    /// <summary>Stores the file only if it is whole and sound.</summary>
    /// <returns>Where it is stored.</returns>
    public static string Import(string path, DataHome home)
    {
        var (_, file) = Read(path);
        WholeFile.Write(PathIn(home), stream => stream.Write(file.Bytes));
        return PathIn(home);
    }

    private static string PathIn(DataHome home) => Path.Combine(home.Folder, StoredName);

    private static (CurveTables Curves, InputFile Source) Read(string path)
    {
        var file = InputFile.Read(path, CurvesReader.MostBytes);
        return (CurvesReader.Read(file), file);
    }
}
