using Microsoft.Data.Sqlite;

namespace ViabilityStudio.Workflow.Engine.Store;

/// <summary>The files of one store. Only the holder of its <see cref="StoreLock"/> may change them.</summary>
internal sealed class StoreFiles(string folder)
{
    /// <summary>Changes whenever the tables do, so that a store of another layout is discarded unopened.</summary>
    private const string Layout = "layout 1";

    public string Folder { get; } = Path.GetFullPath(folder);

    public string LockPath => Path.Combine(Folder, "run.lock");

    public string FingerprintPath => Path.Combine(Folder, "run.fingerprint");

    public string DatabasePath => Path.Combine(Folder, "run.db");

    /// <summary>Unpooled, because a pooled connection would outlive the file and serve the next store at the same path.</summary>
    public string ConnectionString => new SqliteConnectionStringBuilder { DataSource = DatabasePath, Pooling = false }.ToString();

    /// <summary>Whether a store for this fingerprint exists. The database is not opened.</summary>
    public bool Holds(string fingerprint) =>
        File.Exists(DatabasePath) && File.Exists(FingerprintPath) && File.ReadAllText(FingerprintPath) == Stamp(fingerprint);

    /// <summary>Discards whatever is stored and claims the folder for this fingerprint.</summary>
    public void Reset(string fingerprint)
    {
        Remove();
        File.WriteAllText(FingerprintPath, Stamp(fingerprint));
    }

    public void Remove()
    {
        // The fingerprint goes first, so what a kill leaves half removed is never resumed.
        File.Delete(FingerprintPath);
        foreach (var suffix in (string[])["", "-wal", "-shm", "-journal"])
        {
            File.Delete(DatabasePath + suffix);
        }
    }

    private static string Stamp(string fingerprint) => $"{Layout}\n{fingerprint}\n";
}
