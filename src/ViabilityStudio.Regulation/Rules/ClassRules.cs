using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Rules;

/// <summary>A class's ERP at the reference HNMT, and its printed distance to the protected contour.</summary>
internal sealed record ClassRules(StationClass Class, Technology Technology, ChannelRange Channels, RuleValue<double> ErpKw, RuleValue<double> DistanceKm);
