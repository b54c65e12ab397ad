using System.Text;
using CsCheck;
using ViabilityStudio.Formats.Text;

namespace ViabilityStudio.Formats.Tests;

/// <summary>Makes files for the readers, and checks their refusals.</summary>
internal static class Inputs
{
    public static InputFile File(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    public static string Shipped(string relativePath) => System.IO.File.ReadAllText(Checkout.File(relativePath));

    /// <summary>Replaces the first occurrence, which must exist.</summary>
    public static string Edit(this string text, string before, string after)
    {
        var at = text.IndexOf(before, StringComparison.Ordinal);
        Assert.True(at >= 0, $"The sample has no {before}");
        return text.Remove(at, before.Length).Insert(at, after);
    }

    public static void AssertRefused(Func<object> read, params string[] phrases)
    {
        var message = Assert.Throws<InputException>(read).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
    }

    /// <summary>Damages a good file in many ways. Any exception but a refusal fails the test, as does a reader that refuses all or none.</summary>
    public static void AssertDamageIsReadOrRefused(string name, string text, Func<InputFile, object> read, int cases = 500)
    {
        var slip = Gen.Select(Gen.Int[0, text.Length - 1], Gen.Int[0, 12], Gen.String[Gen.Char["\"',;:{}[]-&*!|>#%?\\\n\t 019.eEé\u0001"], 0, 3]);
        var refused = 0;
        Seeded.ForAll(
            slip.Array[1, 3],
            slips =>
            {
                var damaged = slips.Aggregate(text, (now, next) => now[..Math.Min(next.Item1, now.Length)] + next.Item3 + now[Math.Min(next.Item1 + next.Item2, now.Length)..]);
                var error = Record.Exception(() => read(File(name, damaged)));
                Assert.True(error is null or InputException, $"{error}\n{damaged}");
                refused += error is null ? 0 : 1;
            },
            cases);
        Assert.InRange(refused, 1, cases - 1);
    }
}
