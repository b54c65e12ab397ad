namespace ViabilityStudio.Regulation.Rules;

/// <summary>Protection ratios, named "interferer on wanted".</summary>
internal sealed record ProtectionRules(ProtectionRatios DigitalOnDigital, ProtectionRatios AnalogOnDigital, ProtectionRatios DigitalOnAnalog);
