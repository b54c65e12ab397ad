using System.Text;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Workflow.Catalog;
using ViabilityStudio.Workflow.Catalog.Store;
using ViabilityStudio.Workflow.Installation;

namespace ViabilityStudio.Workflow.Tests.Catalog;

public sealed class CatalogTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private DataHome Home => new(folder["home"]);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_migrations_give_the_model()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        using var database = SqliteCatalog.DatabaseOn(connection);

        Assert.False(database.Database.HasPendingModelChanges(), "Add a migration with tools/ViabilityStudio.MigrationGenerator.");
        Assert.Equal(SqliteCatalog.LatestMigration, database.Database.GetMigrations().Last());
    }

    [Fact]
    public void A_snapshot_gives_back_its_files_by_id_by_name_and_as_the_newest_by_date()
    {
        var later = PlanLibrary.Import([Plan(15), Plan(16)], Home, "Later", new DateOnly(2025, 2, 1)).Snapshot;
        var earlier = PlanLibrary.Import([Plan(14)], Home, date: new DateOnly(2025, 1, 1));

        Assert.Equal(later.Id, earlier.Newest.Id);
        Assert.All<string[]>(
            [[later.Id], ["later"], []],
            given => Assert.Equal([("15.csv", Plan(15).Sha256), ("16.csv", Plan(16).Sha256)], PlanLibrary.Files(given, Home).Select(file => (file.Name, file.Sha256))));
        Assert.Equal(DateTimeKind.Utc, PlanLibrary.List(Home)[0].ImportedUtc.Kind);
        Assert.Equal("wal", Sql("PRAGMA journal_mode"));
    }

    [Fact]
    public void The_same_bytes_are_recognised_unless_their_name_changes_their_meaning()
    {
        var first = PlanLibrary.Import([Plan(14), Plan(15)], Home, "first");
        var again = PlanLibrary.Import([Plan(15) with { Path = "copy.csv" }, Plan(14)], Home, "second");

        Assert.Equal((false, first.Snapshot.Id, "first"), (again.IsNew, again.Snapshot.Id, again.Snapshot.Name));
        Assert.True(PlanLibrary.Import([Plan(14), Plan(15) with { Path = "secudariosTVFM.csv" }], Home).IsNew);
        Assert.Contains("already names", Assert.Throws<InputException>(() => PlanLibrary.Import([Plan(16)], Home, "FIRST")).Message, StringComparison.Ordinal);
        Assert.Equal(2, PlanLibrary.List(Home).Count);
    }

    [Fact]
    public void Files_and_refusals_make_no_catalog()
    {
        Assert.Single(PlanLibrary.Files([folder.Write("plan.csv", Plan(14).Bytes)], Home));
        Assert.Throws<InputException>(() => PlanLibrary.Files(["absent"], Home));
        Assert.Throws<InputException>(() => PlanLibrary.Import([new InputFile("empty.csv", "canal,classe,lat,lon"u8.ToArray())], Home));
        Assert.Matches("--plan.*plan import.*data fetch plan", Assert.Throws<MissingDataException>(() => PlanLibrary.Files([], Home)).Message);
        Assert.False(Directory.Exists(Home.Folder));
    }

    [Fact]
    public async Task Many_first_imports_at_once_store_each_plan_once()
    {
        using var start = new Barrier(6);
        var imports = await Task.WhenAll(Enumerable.Range(0, 6).Select(index => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return PlanLibrary.Import([Plan(14 + (index % 2))], Home);
            },
            TaskCreationOptions.LongRunning)));

        Assert.Equal((2, 2), (imports.Count(import => import.IsNew), PlanLibrary.List(Home).Count));
    }

    [Theory]
    [InlineData("INSERT INTO __EFMigrationsHistory VALUES ('99990101000000_Later', '99')", "newer release")]
    [InlineData("UPDATE snapshot_files SET Bytes = x'00'", "damaged")]
    [InlineData("DROP TABLE __EFMigrationsHistory", "damaged")]
    [InlineData("DROP TABLE snapshot_files", "damaged")]
    public void A_newer_or_damaged_catalog_is_named(string harm, string phrase)
    {
        PlanLibrary.Import([Plan(14)], Home);
        Sql(harm);

        Assert.Matches("catalog.db.*" + phrase, Assert.Throws<InputException>(() => PlanLibrary.Files([], Home)).Message);
    }

    [Fact]
    public async Task A_file_that_is_no_database_is_left_as_it_is()
    {
        var path = folder.Write("home/catalog.db", "Somebody's notes, which are not a database.");
        await StudyRegister.WarmUp(Home);

        Assert.Contains("damaged", Assert.Throws<InputException>(() => StudyRegister.Record(Home, Study("a", 14))).Message, StringComparison.Ordinal);
        Assert.StartsWith("Somebody's", await File.ReadAllTextAsync(path), StringComparison.Ordinal);
    }

    [Fact]
    public void A_later_study_in_a_folder_replaces_the_record()
    {
        var last = Study("a", 16);
        Array.ForEach([Study("a", 14), Study("b", 15), last], study => StudyRegister.Record(Home, study));
        var stored = StudyRegister.List(Home);

        Assert.Equal(["b", "a"], stored.Select(study => study.Folder));
        Assert.Equivalent(last, stored[1], strict: true);
    }

    internal static StoredStudy Study(string folder, int channel, string neighbours = "") => new()
    {
        Folder = folder,
        Name = $"It's {channel}",
        Verdict = "viable",
        Rules = "anatel-2005",
        Channel = channel,
        Latitude = -15,
        Longitude = -47,
        ReachKm = 100,
        Neighbours = neighbours,
        RecordedUtc = new DateTime(2025, 1, channel, 12, 0, 0, DateTimeKind.Utc),
    };

    private static InputFile Plan(int channel) => new($"plans/{channel}.csv", Encoding.UTF8.GetBytes($"canal,classe,lat,lon\n{channel},C,-23,-46"));

    private object? Sql(string statement) => new SqliteCatalog(Home.Folder).Connect(connection =>
    {
        using var command = connection.CreateCommand();
        command.CommandText = statement;
        return command.ExecuteScalar();
    });
}
