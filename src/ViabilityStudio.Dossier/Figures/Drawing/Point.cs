namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <summary>A place on a figure, in typographic points from its top left corner.</summary>
internal readonly record struct Point(double X, double Y)
{
    public Point Moved(double right, double down) => new(X + right, Y + down);

    /// <summary>The place at a distance from this one, in a direction clockwise from up.</summary>
    public Point Towards(double azimuthDeg, double distance)
    {
        var (sin, cos) = double.SinCosPi(azimuthDeg / 180);
        return Moved(distance * sin, -distance * cos);
    }
}
