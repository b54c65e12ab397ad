using ViabilityStudio.Propagation.N002;
using ViabilityStudio.Propagation.P526;
using ViabilityStudio.Propagation.Paths;

namespace ViabilityStudio.Propagation;

/// <summary>The models by their ids.</summary>
internal static class ModelCatalog
{
    /// <summary>Those that a rule pack can name.</summary>
    public static IReadOnlyList<string> PointToPointIds { get; } = [N002Model.ModelId, P526AssisModel.ModelId];

    public static IReadOnlyList<string> Ids => PointToPointIds;

    public static PointToPointModel PointToPoint(string id, DiffractionOptions options) => id switch
    {
        N002Model.ModelId => new N002Model(options),
        P526AssisModel.ModelId => new P526AssisModel(options),
        _ => throw new ArgumentOutOfRangeException(nameof(id), id, "Not a point-to-point model."),
    };

    /// <summary>A model with the settings that it has outside a study.</summary>
    public static IPropagationModel Create(string id) => 
        PointToPoint(id, new DiffractionOptions(DiffractionOptions.StandardKFactor, id == P526AssisModel.ModelId ? P526AssisModel.UsualMostObstacles : null));
}
