namespace ViabilityStudio.Propagation.Paths;

/// <param name="KFactor">The effective Earth radius over the true one.</param>
/// <param name="MostObstacles">Null for no limit.</param>
internal readonly record struct DiffractionOptions(double KFactor, int? MostObstacles)
{
    public const double StandardKFactor = 4.0 / 3;
}
