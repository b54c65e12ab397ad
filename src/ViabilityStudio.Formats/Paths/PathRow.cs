using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Formats.Paths;

/// <summary>A path whose field is to be predicted. Heights are above the ground.</summary>
/// <param name="Row">Its line in the file, counted from 1.</param>
internal sealed record PathRow(
    int Row,
    string Id,
    GeoPoint Transmitter,
    double TransmitterHeightM,
    GeoPoint Receiver,
    double ReceiverHeightM,
    double FrequencyMhz,
    double TimePercent);
