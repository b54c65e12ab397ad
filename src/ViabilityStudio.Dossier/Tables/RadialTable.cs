using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Regulation.Contours;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Tables;

/// <summary>HNMT, ERP and the distance to each contour, radial by radial.</summary>
internal static class RadialTable
{
    public static Table Of(StationResult station, Phrasebook words)
    {
        var azimuthDecimals = 360 % Math.Max(1, station.Radials.Count) == 0 ? 0 : 1;
        var erpDecimals = station.Radials.Select(radial => Numerals.DecimalsNeeded(radial.ErpKw)).DefaultIfEmpty().Max();
        return new TableBuilder<RadialResult>("radials", words)
            .Show("azimuth", "°", radial => Cell.Of(radial.AzimuthDeg, azimuthDecimals))
            .Show("hnmt", "m", radial => Cell.Of(radial.HnmtM, 1))
            .Show("erp", "kW", radial => Cell.Of(radial.ErpKw, erpDecimals))
            .Show("protected", "km", radial => Cell.Of(radial.ProtectedKm, 2))
            .Group("contour", words.Text("group.otherContours"), table =>
            {
                foreach (var (index, contour) in station.Contours.Index().Where(entry => entry.Item.Kind != ContourKind.Protected))
                {
                    table.Add(new Column(words.Number(index, 0), words.ContourName(station.Contours, index), "km"), radial => Cell.Of(contour.DistanceKm(radial.AzimuthDeg), 2));
                }
            })
            .Build(station.Radials);
    }

    public static Table Contours(StationResult station, Phrasebook words) => new TableBuilder<(int Index, Contour Item)>("contours", words)
        .Show("contour", null, entry => words.ContourName(station.Contours, entry.Index))
        .Show("level", "dBµV/m", entry => Cell.Brief(entry.Item.FieldDbuvm))
        .Show("curve", null, entry => $"E(50,{words.Number(entry.Item.TimePercent, 0)})")
        .Show("shortest", "km", entry => Cell.Of(entry.Item.DistancesKm.Min(), 2))
        .Show("longest", "km", entry => Cell.Of(entry.Item.DistancesKm.Max(), 2))
        .Build(station.Contours.Index());
}
