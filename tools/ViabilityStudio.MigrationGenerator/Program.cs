using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Migrations.Design;
using Microsoft.Extensions.DependencyInjection;
using ViabilityStudio.Workflow.Catalog.Store;

const string Folder = "src/ViabilityStudio.Workflow/Catalog/Store/Migrations";

if (args is not [var name] || !File.Exists("ViabilityStudio.sln"))
{
    Console.Error.WriteLine("Adds a migration of the catalog. From the root of the checkout: dotnet run --project tools/ViabilityStudio.MigrationGenerator -- NAME");
    return 2;
}

using var connection = new SqliteConnection("Data Source=:memory:");
using var database = SqliteCatalog.DatabaseOn(connection);
var services = new ServiceCollection().AddDbContextDesignTimeServices(database);

// The provider publishes its design services only under this internal name.
#pragma warning disable EF1001
new Microsoft.EntityFrameworkCore.Sqlite.Design.Internal.SqliteDesignTimeServices().ConfigureDesignTimeServices(services);
#pragma warning restore EF1001

using var provider = services.AddEntityFrameworkDesignTimeServices().BuildServiceProvider();
var migration = provider.GetRequiredService<IMigrationsScaffolder>().ScaffoldMigration(name, "ViabilityStudio.Workflow", "Catalog.Store.Migrations");
Directory.CreateDirectory(Folder);
Write(migration.MigrationId, migration.MigrationCode);
Write(migration.MigrationId + ".Designer", migration.MetadataCode);
Write(migration.SnapshotName, migration.SnapshotCode);
Console.WriteLine($"Set SqliteCatalog.LatestMigration to {migration.MigrationId}.");
return 0;

static void Write(string file, string code) =>
    File.WriteAllText(Path.Combine(Folder, file + ".cs"), code.Replace("public partial class", "internal partial class", StringComparison.Ordinal).ReplaceLineEndings("\n"));
