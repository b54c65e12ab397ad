using ViabilityStudio.Propagation.N002;
using ViabilityStudio.Propagation.P1546;
using ViabilityStudio.Propagation.P1812;
using ViabilityStudio.Propagation.P526;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Wave;

namespace ViabilityStudio.Propagation;

/// <summary>The models by their ids.</summary>
internal static class ModelCatalog
{
    /// <summary>Those that a rule pack can name.</summary>
    public static IReadOnlyList<string> PointToPointIds { get; } = [N002Model.ModelId, P526AssisModel.ModelId];

    public static IReadOnlyList<string> Ids { get; } = [.. PointToPointIds, P1546Model.ModelId, P1812Model.ModelId, WaveModel.ModelId];

    public static PointToPointModel PointToPoint(string id, DiffractionOptions options) => id switch
    {
        N002Model.ModelId => new N002Model(options),
        P526AssisModel.ModelId => new P526AssisModel(options),
        _ => throw new ArgumentOutOfRangeException(nameof(id), id, "Not a point-to-point model."),
    };

    /// <summary>A model with the settings that it has outside a study.</summary>
    /// <param name="curves">For P.1546; null for the built-in land curves.</param>
    public static IPropagationModel Create(string id, CurveTables? curves = null) => id switch
    {
        P1546Model.ModelId => new P1546Model(curves ?? CurveTables.BuiltIn),
        P1812Model.ModelId => new P1812Model(),
        WaveModel.ModelId => new WaveModel(),
        _ => PointToPoint(id, new DiffractionOptions(DiffractionOptions.StandardKFactor, id == P526AssisModel.ModelId ? P526AssisModel.UsualMostObstacles : null)),
    };
}
