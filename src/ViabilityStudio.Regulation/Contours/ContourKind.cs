namespace ViabilityStudio.Regulation.Contours;

internal enum ContourKind
{
    Protected,
    InterferingCoChannel,
    InterferingAdjacent,

    /// <summary>Drawn for information. They come in the rule's order: contour 1, 2, 3.</summary>
    Service,
}
