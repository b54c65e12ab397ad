namespace ViabilityStudio.Workflow.Engine;

/// <summary>The engine failed, and not a step: the disk is full, for example. The message is shown as it is.</summary>
internal sealed class EngineFaultException(string storeFolder, Exception cause)
    : Exception(
        $"The run's progress could not be kept in {storeFolder}. Check that the disk has room and run again, "
        + $"or remove that folder to start afresh. The cause: {cause.GetBaseException().Message}",
        cause);
