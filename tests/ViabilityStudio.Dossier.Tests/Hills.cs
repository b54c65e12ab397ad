using ViabilityStudio.Geo.Relief;

namespace ViabilityStudio.Dossier.Tests;

/// <summary>Rolling hills around 700 m, with no data west of a meridian.</summary>
internal sealed class Hills(double westernEdge = -180) : ITerrain
{
    public double HeightM(double latitude, double longitude) => Spans(latitude, longitude)
        ? 700 + (90 * Math.Sin(latitude * 31) * Math.Cos(longitude * 23)) + (35 * Math.Sin((latitude * 140) + (longitude * 95)))
        : double.NaN;

    public bool Spans(double latitude, double longitude) => longitude >= westernEdge;
}
