using ViabilityStudio.Geo.Errors;

namespace ViabilityStudio.Formats.Downloads;

/// <summary>A download failed for good.</summary>
internal sealed class DownloadException(string message, bool notFound) : MissingDataException(message)
{
    /// <summary>The server works but has no such file, so others are worth asking for.</summary>
    public bool NotFound { get; } = notFound;
}
