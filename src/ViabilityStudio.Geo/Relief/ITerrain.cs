namespace ViabilityStudio.Geo.Relief;

/// <summary>Ground heights. An implementation is safe to read from many threads.</summary>
internal interface ITerrain
{
    /// <summary>Metres above sea level, bilinear between samples; NaN where there is no data.</summary>
    double HeightM(double latitude, double longitude);

    /// <summary>Whether some file spans this place. Where one does and the height is NaN, the file has a void too large to fill.</summary>
    bool Spans(double latitude, double longitude);
}
