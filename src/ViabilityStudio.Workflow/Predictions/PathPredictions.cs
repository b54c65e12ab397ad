using ViabilityStudio.Formats.Paths;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Geo.Threading;
using ViabilityStudio.Propagation;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Workflow.Predictions;

/// <summary>One model over a table of paths.</summary>
internal static class PathPredictions
{
    private const double ProfileStepM = 90;

    public static IPropagationModel ModelNamed(string id) => ModelCatalog.Ids.FirstOrDefault(known => known.Equals(id, StringComparison.OrdinalIgnoreCase)) is { } found
        ? ModelCatalog.Create(found)
        : throw new InputException($"There is no model {Fault.Quote(id)}. Use one of: {string.Join(", ", ModelCatalog.Ids)}.");

    /// <returns>The field of each path for 1 kW ERP.</returns>
    /// <exception cref="MissingTerrainException">Names what all the paths together lack.</exception>
    public static IReadOnlyList<double> FieldsDbuvm(IReadOnlyList<PathRow> rows, IPropagationModel model, ITerrain terrain, CancellationToken cancellation)
    {
        var fields = InParallel.Map(rows.Count, index => Predict(rows[index], model, terrain), cancellation);
        return TerrainGap.Union(fields.Select(field => field.Gap)) is { } gap ? throw new MissingTerrainException(gap) : [.. fields.Select(field => field.Value)];
    }

    private static Surveyed<double> Predict(PathRow row, IPropagationModel model, ITerrain terrain)
    {
        var profile = terrain.Between(row.Transmitter, row.Receiver, ProfileStepM);
        return profile.Gap ?? (Surveyed<double>)model.FieldDbuvm(new RadioPath(profile.Value, row.FrequencyMhz, row.TransmitterHeightM, row.ReceiverHeightM));
    }
}
