namespace ViabilityStudio.Geo.Profiles;

/// <summary>The ground at a site above sea level, and its antenna's HNMT on evenly spaced radials from true north.</summary>
internal sealed record SiteHeights(double GroundM, IReadOnlyList<double> HnmtM);
