using Microsoft.Extensions.Logging;

namespace ViabilityStudio.Workflow.Engine.Hosting;

/// <summary>
/// Turns every error that the engine logs into a fault, and drops the rest. Wolverine answers a failed write or a dead letter
/// with a log entry and carries on, so this is the one place where all of them show.
/// </summary>
internal sealed class FaultLog(Action<Exception> fault) : ILoggerProvider, ILogger
{
    public ILogger CreateLogger(string categoryName) => this;

    public bool IsEnabled(LogLevel logLevel) => logLevel is LogLevel.Error or LogLevel.Critical;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel))
        {
            fault(exception ?? new InvalidOperationException(formatter(state, null)));
        }
    }

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Dispose()
    {
        // Nothing is held.
    }
}
