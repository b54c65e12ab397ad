using Microsoft.Extensions.Hosting;

namespace ViabilityStudio.Workflow.Engine.Hosting;

/// <summary>Replaces the host's console lifetime, which would take Ctrl-C and SIGTERM from the program.</summary>
internal sealed class EmbeddedLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
