namespace ViabilityStudio.Regulation.Antennas;

internal enum Polarisation
{
    Horizontal,
    Circular,
    Elliptical,
}
