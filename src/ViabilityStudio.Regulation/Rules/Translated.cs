namespace ViabilityStudio.Regulation.Rules;

/// <summary>A sentence that a pack gives in both of the dossier's languages.</summary>
internal sealed record Translated(string PtBr, string En);
