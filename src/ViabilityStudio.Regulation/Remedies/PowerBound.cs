namespace ViabilityStudio.Regulation.Remedies;

/// <summary>What keeps a remedy's ERP and limits from being 1 dB higher.</summary>
internal enum PowerBound
{
    /// <summary>It is all that the request asked for.</summary>
    Request,

    /// <summary>A study would fail it.</summary>
    Verdict,

    /// <summary>A study would pass it, but some place of a neighbour's contour between the rule's points would be harmed.</summary>
    BetweenPoints,
}
