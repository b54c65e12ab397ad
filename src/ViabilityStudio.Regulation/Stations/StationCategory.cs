namespace ViabilityStudio.Regulation.Stations;

/// <summary>A station's part in the set that shares one channel.</summary>
internal enum StationCategory
{
    Main,

    /// <summary>Fills a shadow of the main station, on the same frequency and in step with it.</summary>
    Complementary,

    /// <summary>Goes on air only when the main station cannot.</summary>
    Reserve,
}
