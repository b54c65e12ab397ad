using Microsoft.EntityFrameworkCore;
using ViabilityStudio.Workflow.Engine.Sagas;

namespace ViabilityStudio.Workflow.Engine.Store;

/// <summary>The tables of runs and their results. Nothing in the model is particular to SQLite.</summary>
internal sealed class RunDatabase(DbContextOptions<RunDatabase> options) : DbContext(options)
{
    /// <summary>Acts once, after the next save. The engine opens no transaction around a save, so that save is the commit.</summary>
    public void AfterCommit(Action action)
    {
        SavedChanges += Once;

        void Once(object? sender, SavedChangesEventArgs saved)
        {
            SavedChanges -= Once;
            action();
        }
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<RunSaga>().ToTable("runs").Property(saga => saga.Version).IsConcurrencyToken();
        modelBuilder.Entity<StepResult>().ToTable("step_results").HasKey(result => new { result.RunId, result.Step });
    }
}
