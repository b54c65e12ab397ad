namespace ViabilityStudio.Regulation.Stations;

internal enum Technology
{
    Digital,
    Analog,
}
