using System.Runtime.CompilerServices;

namespace ViabilityStudio.Propagation.P1812.Radials;

/// <summary>
/// The upper convex hull of the samples passed so far. Whatever a receiver sees as its horizon is a vertex of it. Each search
/// starts from its last answer, which is seldom more than a vertex or two from the next.
/// </summary>
internal sealed class UpperHull(int mostSamples)
{
    private readonly (double Step, double HeightM)[] vertices = new (double, double)[mostSamples];
    private int count;
    private int horizon;
    private int summit;

    public void Clear() => (count, horizon, summit) = (0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double step, double heightM)
    {
        var kept = count;
        while (kept >= 2 && Steeper(vertices[kept - 2], vertices[kept - 1], step, heightM))
        {
            kept--;
        }

        vertices[kept] = (step, heightM);
        count = kept + 1;
    }

    /// <summary>The vertex that looks highest from a place beyond the last one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Step, double HeightM) Horizon(double step, double heightM)
    {
        var at = Math.Min(horizon, count - 1);
        while (at > 0 && Steeper(vertices[at - 1], vertices[at], step, heightM))
        {
            at--;
        }

        while (at < count - 1 && !Steeper(vertices[at], vertices[at + 1], step, heightM))
        {
            at++;
        }

        return vertices[horizon = at];
    }

    /// <summary>The greatest height above a line through the origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HighestM(double metresPerStep)
    {
        var at = Math.Min(summit, count - 1);
        while (at > 0 && Above(vertices[at - 1], metresPerStep) > Above(vertices[at], metresPerStep))
        {
            at--;
        }

        while (at < count - 1 && Above(vertices[at + 1], metresPerStep) > Above(vertices[at], metresPerStep))
        {
            at++;
        }

        return Above(vertices[summit = at], metresPerStep);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Above((double Step, double HeightM) vertex, double metresPerStep) => vertex.HeightM - (metresPerStep * vertex.Step);

    /// <summary>Whether the farther vertex looks at least as high as the nearer from a place beyond both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Steeper((double Step, double HeightM) far, (double Step, double HeightM) near, double step, double heightM) =>
        (far.HeightM - heightM) * (step - near.Step) >= (near.HeightM - heightM) * (step - far.Step);
}
