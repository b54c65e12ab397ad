namespace ViabilityStudio.Regulation.Studies;

/// <summary>Who signs the dossier: their CREA registration and the number of the ART, the record of technical responsibility.</summary>
internal sealed record Engineer(string? Name, string? Crea, string? Art);
