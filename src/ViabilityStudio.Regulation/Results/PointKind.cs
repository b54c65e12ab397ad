namespace ViabilityStudio.Regulation.Results;

internal enum PointKind
{
    /// <summary>On the protected contour, where the wanted field is the rule's threshold.</summary>
    Contour,

    /// <summary>Inside it, where the wanted field is computed over its own path.</summary>
    Urban,
}
