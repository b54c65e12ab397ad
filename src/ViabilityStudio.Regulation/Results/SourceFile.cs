namespace ViabilityStudio.Regulation.Results;

/// <summary>An input file of a study.</summary>
/// <param name="Name">Without its folder.</param>
/// <param name="Sha256">Of its bytes, in lower-case hexadecimal.</param>
internal sealed record SourceFile(SourceRole Role, string Name, string Sha256);
