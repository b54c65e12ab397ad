using ViabilityStudio.Geo.Coordinates;

namespace ViabilityStudio.Regulation.Antennas;

/// <summary>A ceiling on the ERP over a sector, clockwise from one azimuth to another, both included. From 0 to 360 is all round.</summary>
internal sealed record ErpLimit(double FromDeg, double ToDeg, double ErpKw)
{
    public bool Covers(double azimuthDeg) => ToDeg - FromDeg >= 360 || Azimuth.Normalise(azimuthDeg - FromDeg) <= Azimuth.Normalise(ToDeg - FromDeg);
}
