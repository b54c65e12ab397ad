using ViabilityStudio.Formats.Results;
using ViabilityStudio.Geo.Coordinates;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Regulation.Results;
using ViabilityStudio.Workflow.Catalog.Store;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Catalog;

/// <summary>Remembers finished studies, one for each output folder.</summary>
internal static class StudyRegister
{
    /// <summary>Every study ends in this, so it is one statement that needs no model. PostgreSQL takes it too.</summary>
    private const string Upsert = """
        INSERT INTO studies ("Folder", "Name", "Verdict", "Rules", "Channel", "Latitude", "Longitude", "ReachKm", "Neighbours", "RecordedUtc")
        VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, @p8, @p9)
        ON CONFLICT ("Folder") DO UPDATE SET "Name" = @p1, "Verdict" = @p2, "Rules" = @p3, "Channel" = @p4,
            "Latitude" = @p5, "Longitude" = @p6, "ReachKm" = @p7, "Neighbours" = @p8, "RecordedUtc" = @p9
        """;

    /// <summary>Makes or migrates the catalog on another thread. A fault of the catalog is left for <see cref="Record(DataHome, StudyResult, string)"/> to report.</summary>
    public static Task WarmUp(DataHome home) => Task.Run(() =>
    {
        try
        {
            return new SqliteCatalog(home.Folder).Connect(_ => true);
        }
        catch (InputException)
        {
            return false;
        }
    });

    /// <summary>Replaces the record of an earlier study in the same folder.</summary>
    /// <exception cref="InputException">The catalog cannot be used.</exception>
    public static void Record(DataHome home, StudyResult result, string outputFolder) => Record(home, new StoredStudy
    {
        Folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(outputFolder)),
        Name = result.Name,
        Verdict = JsonStyle.Word(result.Verdict),
        Rules = result.Rules.Id,
        Channel = result.Station.Channel,
        Latitude = result.Station.Latitude,
        Longitude = result.Station.Longitude,
        ReachKm = result.Sources.ReachKm,
        Neighbours = string.Concat(result.Neighbours.Select(neighbour => NeighbourLine(neighbour.Channel, neighbour.Station.Location))),
        RecordedUtc = DateTime.UtcNow,
    });

    public static void Record(DataHome home, StoredStudy study) => new SqliteCatalog(home.Folder).Connect(connection =>
    {
        using var command = connection.CreateCommand();
        command.CommandText = Upsert;
        object[] values = [study.Folder, study.Name, study.Verdict, study.Rules, study.Channel, study.Latitude, study.Longitude, study.ReachKm, study.Neighbours, study.RecordedUtc];
        foreach (var value in values)
        {
            var parameter = command.CreateParameter();
            (parameter.ParameterName, parameter.Value) = ($"@p{command.Parameters.Count}", value);
            command.Parameters.Add(parameter);
        }

        return command.ExecuteNonQuery();
    });

    /// <summary>The oldest first.</summary>
    public static IReadOnlyList<StoredStudy> List(DataHome home) => new SqliteCatalog(home.Folder) is { Exists: true } catalog
        ? catalog.Use(database => database.Studies.OrderBy(study => study.RecordedUtc).ToList())
        : [];

    /// <summary>A line of <see cref="StoredStudy.Neighbours"/>. The brackets keep channel 4 from being found in channel 14.</summary>
    public static string NeighbourLine(int channel, GeoPoint place) => FormattableString.Invariant($"[{channel} {place.Latitude:F5} {place.Longitude:F5}]\n");
}
