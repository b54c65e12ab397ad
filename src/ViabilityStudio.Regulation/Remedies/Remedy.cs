using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Regulation.Remedies;

/// <summary>A design with the full study that it passed, and what it serves.</summary>
internal sealed record Remedy(Design Design, StudyResult Study, Service Service);
