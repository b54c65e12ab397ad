namespace ViabilityStudio.Propagation.Paths;

/// <summary>Which row of a point-to-point method gave a path's loss.</summary>
internal enum PathCase
{
    /// <summary>Clearance of at least 0.6 of the Fresnel radius everywhere.</summary>
    FreeSpace,

    /// <summary>Smooth ground, clearance above 0.2 of the radius.</summary>
    PlaneEarth,

    /// <summary>Smooth ground, clearance from 0 to 0.2 of the radius.</summary>
    Grazing,

    /// <summary>The Earth's own curve is the obstacle.</summary>
    SmoothEarth,

    /// <summary>The sum over obstacles.</summary>
    Obstacles,

    /// <summary>An obstacle within a tenth of the path from an end: smooth result + rough result − 6 dB.</summary>
    ObstacleNearEnd,
}
