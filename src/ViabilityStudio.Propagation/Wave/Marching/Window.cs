namespace ViabilityStudio.Propagation.Wave.Marching;

/// <summary>The heights that a line holds: clear air from the ground up, then a layer that absorbs what rises into it.</summary>
/// <param name="EdgeM">The top of the layer, over which the field is brought to nothing.</param>
internal readonly record struct Window(double ClearM, double LayerM, double EdgeM)
{
    public double TopM => ClearM + LayerM;
}
