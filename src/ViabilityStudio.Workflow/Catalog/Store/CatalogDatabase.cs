using Microsoft.EntityFrameworkCore;

namespace ViabilityStudio.Workflow.Catalog.Store;

/// <summary>The tables of plan snapshots and finished studies. Nothing in the model is particular to SQLite.</summary>
internal sealed class CatalogDatabase(DbContextOptions<CatalogDatabase> options) : DbContext(options)
{
    public DbSet<Snapshot> Snapshots => Set<Snapshot>();

    public DbSet<SnapshotFile> SnapshotFiles => Set<SnapshotFile>();

    public DbSet<StoredStudy> Studies => Set<StoredStudy>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var snapshots = modelBuilder.Entity<Snapshot>().ToTable("snapshots");
        snapshots.HasIndex(snapshot => snapshot.ContentSha256).IsUnique();
        snapshots.HasIndex(snapshot => snapshot.Name).IsUnique();
        snapshots.Property(snapshot => snapshot.ImportedUtc).HasConversion(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));

        var files = modelBuilder.Entity<SnapshotFile>().ToTable("snapshot_files");
        files.HasKey(file => new { file.SnapshotId, file.Position });
        files.HasOne<Snapshot>().WithMany().HasForeignKey(file => file.SnapshotId);

        var studies = modelBuilder.Entity<StoredStudy>().ToTable("studies");
        studies.HasKey(study => study.Folder);
        studies.Property(study => study.RecordedUtc).HasConversion(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
    }
}
