namespace ViabilityStudio.Geo.Errors;

/// <summary>Data that the work needs is absent. The message says what it is and how to get it, and is shown as it is.</summary>
internal class MissingDataException(string message, Exception? cause = null) : Exception(message, cause);
