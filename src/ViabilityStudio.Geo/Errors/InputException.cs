namespace ViabilityStudio.Geo.Errors;

/// <summary>The user's input is wrong. The message names the place, the fault and the remedy, and is shown as it is.</summary>
internal sealed class InputException(string message, Exception? cause = null) : Exception(message, cause);
