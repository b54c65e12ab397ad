using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Regulation.Rules;

/// <summary>The contours of one technology on a run of channels.</summary>
/// <param name="ProtectedTimePercent">10, 50 or 90.</param>
/// <param name="ServiceFieldsDbuvm">Contours drawn for information on E(50,50). A pack may have none.</param>
internal sealed record BandRules(
    Technology Technology,
    ChannelRange Channels,
    RuleValue<double> ProtectedFieldDbuvm,
    RuleValue<int> ProtectedTimePercent,
    RuleValue<IReadOnlyList<double>>? ServiceFieldsDbuvm);
