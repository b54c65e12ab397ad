using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.Paths;

/// <summary>A model that a verdict can rest on: free space less an added loss whose working is kept.</summary>
internal abstract class PointToPointModel : IPropagationModel
{
    public abstract string Id { get; }

    /// <summary>For 1 kW ERP, with the constant of Norma SNC N002/91.</summary>
    public static double FreeSpaceDbuvm(double distanceKm) => 106.8 - (20 * Math.Log10(distanceKm));

    public double FieldDbuvm(RadioPath path) => FreeSpaceDbuvm(path.Profile.LengthKm) - Loss(path).AddedLossDb;

    public abstract PathLoss Loss(RadioPath path);

    /// <summary>
    /// A floor under the loss of any path whose ground would block the ray on a flat Earth, and somewhere reaches this H/R on the
    /// curved one. The greatest obstruction is always a hill, and a rounded top loses at least what a knife edge does.
    /// </summary>
    public virtual double LeastLossDb(double obstruction) => KnifeEdge.LossDb(Math.Sqrt(2) * obstruction);
}
