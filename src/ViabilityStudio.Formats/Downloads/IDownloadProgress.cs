namespace ViabilityStudio.Formats.Downloads;

/// <summary>Hears how downloads go, one at a time.</summary>
internal interface IDownloadProgress
{
    void Started(string name);

    /// <param name="totalBytes">Null when the server does not say.</param>
    void Received(string name, long bytes, long? totalBytes);

    void Retrying(string name, string cause, TimeSpan wait);

    void Finished(string name, long bytes);
}
