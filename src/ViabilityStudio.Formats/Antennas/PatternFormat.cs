namespace ViabilityStudio.Formats.Antennas;

internal enum PatternFormat
{
    Msi,
    Edx,
    RadioMobile,
    Splat,
    Nsma,
    Anatel,
    Table,
}
