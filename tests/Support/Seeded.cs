using CsCheck;

namespace ViabilityStudio.Testing;

/// <summary>Property tests that try the same cases on every run.</summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> cases, Action<T> holds, int count = 200)
    {
        var random = new PCG(1, 2026);
        for (var index = 0; index < count; index++)
        {
            var value = cases.Generate(random, null, out _);
            try
            {
                holds(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {index} fails: {Check.Print(value)}", failure);
            }
        }
    }
}
