using ViabilityStudio.Propagation.P1546;
using Xunit.Abstractions;

namespace ViabilityStudio.Conformance.Itu;

public class P1546Tests(ITestOutputHelper output)
{
    [ReferenceFact]
    public void All_52_cases_of_ITU_match_with_their_working()
    {
        var (curves, fields) = (ItuCurves.Read(), new Agreement(0.01));
        Assert.All(ValidationCase.Of("p1546"), itu =>
        {
            var kernel = new P1546Kernel(curves, itu.FrequencyMhz, itu.TimePercent);
            var result = kernel.Predict(InputsOf(itu));

            // The floor of troposcatter decides many cases, and would hide an error in the curves.
            Assert.Equal(itu.Logged("Tx antenna height h1 (m)"), result.HeightM, 0.01);
            Assert.Equal(itu.Logged("Maximum field strength Emax (dBuV/m)"), result.CeilingDbuvm, 0.01);
            Assert.Equal(itu.Logged("Field strength (dBuV/m)"), result.CurvesDbuvm!.Value, 0.01);
            Assert.Equal(itu.Logged("TCA correction (dB)"), result.ClearanceDb, 0.01);
            Assert.Equal(itu.Logged("Trop. Scatt. field strength Ets (dBuV/m)"), result.ScatterDbuvm!.Value, 0.01);
            Assert.Equal(itu.Logged("Rx antenna height correction (dB)"), result.ReceiverHeightDb, 0.01);
            Assert.Equal(itu.Logged("Tx clutter correction (dB)"), result.TransmitterClutterDb, 0.01);
            Assert.Equal(itu.LossDb, kernel.LossDb(result.FieldDbuvm), 0.01);
            fields.Check(itu.FieldDbuvm, result.FieldDbuvm);
        });
        fields.Report(output, "p1546, ITU's cases", 52);
    }

    [ReferenceFact]
    public void All_600_random_cases_of_the_reference_program_match()
    {
        var (curves, fields) = (ItuCurves.Read(), new Agreement(0.01));
        Assert.All(CsvFile.Rows(Checkout.Reference("itu/p1546-extra-cases.csv")), row =>
        {
            var distanceKm = row.Number("d_land_km") + row.Number("d_sea_km");
            var kernel = new P1546Kernel(curves, row.Number("f_mhz"), row.Number("time_percent"));
            var result = kernel.Predict(new P1546Inputs(distanceKm, row.Number("heff_or_hb_m"), row.Number("h2_m"))
            {
                LocationPercent = row.Number("location_percent"),
                SeaShare = row.Number("d_sea_km") / distanceKm,
                WarmSea = row["sea_kind"] == "warm",
                TerrainKnown = row["terrain_data"] == "1",
                TransmitterHeightM = ValidationCase.Optional(row["ha_m"]),
                Area = Enum.Parse<ReceiverArea>(row["area"].Replace("_", "", StringComparison.Ordinal), ignoreCase: true),
                ReceiverClutterM = row.Number("r2_m"),
                TransmitterClutterM = ValidationCase.Optional(row["r1_m"]),
                ReceiverClearanceDeg = ValidationCase.Optional(row["tca_deg"]),
                TransmitterClearanceDeg = ValidationCase.Optional(row["theta1_deg"]),
                TransmitterGroundM = row.Number("zt_m"),
                ReceiverGroundM = row.Number("zr_m"),
                AreaSideM = row.Number("wa_m"),
            });

            Assert.Equal(row.Number("lb_db"), kernel.LossDb(result.FieldDbuvm), 0.01);
            fields.Check(row.Number("e_dbuvm_1kw"), result.FieldDbuvm);
        });
        fields.Report(output, "p1546, random cases", 600);
    }

    private static P1546Inputs InputsOf(ValidationCase itu)
    {
        var reversed = itu.Header("First Point") == "R";
        var points = reversed ? [.. Enumerable.Reverse(itu.Points)] : itu.Points;
        var distancesKm = Array.ConvertAll(points, point => Math.Abs(point[0]!.Value - points[0][0]!.Value));
        var (transmitterM, receiverM) = reversed ? (itu.LastHeightM, itu.FirstHeightM) : (itu.FirstHeightM, itu.LastHeightM);
        var ownedKm = points.Select((_, index) => (distancesKm[Math.Min(index + 1, points.Length - 1)] - distancesKm[Math.Max(index - 1, 0)]) / 2).ToList();
        return TerrainInputs.Of(distancesKm, Array.ConvertAll(points, point => point[1]!.Value), transmitterM, receiverM) with
        {
            SeaShare = ownedKm.Where((_, index) => points[index][4] is 1 or 3).Sum() / ownedKm.Sum(),
            Area = points[^1][2] switch { 1 => ReceiverArea.Sea, 2 => ReceiverArea.Rural, 4 => ReceiverArea.Urban, 5 => ReceiverArea.DenseUrban, _ => ReceiverArea.Suburban },

            // The one file with blank cover heights has no cover codes either, which makes them 0.
            TransmitterClutterM = points[0][3] ?? 0,
            ReceiverClutterM = points[^1][3] ?? 0,
        };
    }
}
