using System.Runtime.CompilerServices;
using ViabilityStudio.Propagation.Diffraction;
using ViabilityStudio.Propagation.Diffraction.Sweeps;
using ViabilityStudio.Propagation.Paths;
using ViabilityStudio.Propagation.Radials;

namespace ViabilityStudio.Propagation.P526;

/// <summary><see cref="P526AssisModel"/> along a radial.</summary>
internal sealed class P526AssisSolver(RadialSetup setup, DiffractionOptions options) : ObstacleSolver(setup, options)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override float AddedLossDb(Crest main)
    {
        var isLevel = !main.Exists || main.Alpha > RoundedObstacle.GreatestAlpha || main.RadiusM >= RoundedObstacle.LevelRadiusShare * 1000 * Radial.EarthRadiusKm;
        return isLevel && Obstacles.Tightest() is > 0 and var tightest && !Radial.TerrainIsTheObstacle(tightest) ? OverSphereDb() : Obstacles.SumDb(main);
    }

    /// <summary>The terrain is not the obstacle, so nothing stands above the ray on a flat Earth to lower the line.</summary>
    private float OverSphereDb()
    {
        var ground = Radial.FitLine().Lowered(0, 0, 0, 0, Radial.RiseM);
        var (firstM, secondM) = (Radial.TransmitterM - ground.StartM, Radial.RiseM + Radial.ReceiverHeightM - ground.EndM);
        return (float)Math.Max(0, new SphericalEarth(Radial.Setup.FrequencyMhz / 1000).LossDb(Radial.Last * Radial.Setup.StepKm, firstM, secondM, Radial.EarthRadiusKm));
    }
}
