namespace ViabilityStudio.Geo.Relief;

/// <summary>A terrain file that some result rests on.</summary>
/// <param name="Name">Its path inside the terrain folder, with forward slashes.</param>
/// <param name="Sha256">Of the file's bytes, in lower-case hexadecimal.</param>
/// <param name="CellM">The north-south spacing of its samples.</param>
/// <param name="Voids">How many of its samples have no height.</param>
internal sealed record TerrainFile(string Name, string Sha256, double CellM, int Voids);
