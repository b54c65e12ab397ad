using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using ViabilityStudio.Workflow.Engine.Sagas;

namespace ViabilityStudio.Workflow.Engine.Store;

/// <summary>How far an earlier call came.</summary>
/// <param name="Results">In the order in which the steps ran.</param>
internal sealed record Checkpoint(RunSaga Saga, IReadOnlyList<StepResult> Results)
{
    /// <summary>Null when the database is damaged, or was left before a run began in it.</summary>
    public static Checkpoint? Read(StoreFiles files)
    {
        try
        {
            using var connection = new SqliteConnection(files.ConnectionString);
            connection.Open();
            using var check = new SqliteCommand("PRAGMA integrity_check(1)", connection);
            if (check.ExecuteScalar() is not "ok")
            {
                return null;
            }

            using var database = new RunDatabase(new DbContextOptionsBuilder<RunDatabase>().UseSqlite(connection).Options);
            var saga = database.Set<RunSaga>().AsNoTracking().SingleOrDefault();
            var results = database.Set<StepResult>().AsNoTracking().OrderBy(result => result.Position).ToList();
            return saga?.FinishedSteps == results.Count && results.All(result => result.IsIntact()) ? new Checkpoint(saga, results) : null;
        }
        catch (Exception damage) when (IsDamage(damage))
        {
            return null;
        }
        catch (SqliteException fault)
        {
            throw new EngineFaultException(files.Folder, fault);
        }
    }

    // A full disk or a busy file says nothing against the stored progress, so it must not discard it.
    private static bool IsDamage(Exception failure) => failure
        is SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_ERROR or SQLitePCL.raw.SQLITE_CORRUPT or SQLitePCL.raw.SQLITE_NOTADB }
        or FormatException or OverflowException or InvalidOperationException;
}
