namespace ViabilityStudio.Geo.Grids;

/// <summary>Neighbouring cells of one row, of each of which a shape covers the same share, from 0 to 1.</summary>
internal readonly record struct CellRun(int FirstCell, int Count, double Share);
