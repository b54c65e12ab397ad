using System.Collections.Concurrent;
using System.Globalization;
using Fluid;
using Fluid.Values;
using ViabilityStudio.Regulation.Notices;

namespace ViabilityStudio.Dossier.Wording;

/// <summary>
/// Renders phrases as Liquid, parsing each on first use. Beside Liquid's own filters there are
/// <c>number: decimals</c>, <c>number</c> (the digits that the value needs) and <c>margin</c>.
/// </summary>
internal sealed class LiquidSentences(Numerals numerals)
{
    private const int MostSteps = 10_000;
    private const int LongestOutput = 100_000;

    private readonly FluidParser parser = new();
    private readonly ConcurrentDictionary<string, IFluidTemplate> parsed = new(StringComparer.Ordinal);
    private readonly TemplateOptions options = new TemplateOptionsBuilder()
        .WithStrictVariables(true)
        .WithStrictFilters(true)
        .WithMaxSteps(MostSteps)
        .WithMaxOutputSize(LongestOutput)
        .WithCultureInfo(CultureInfo.InvariantCulture)
        .AddFilter("number", (input, arguments, context) => Format(
            input,
            context,
            value => arguments.Count == 0 ? numerals.Brief(value) : numerals.Fixed(value, (int)arguments.At(0).ToNumberValue(context))))
        .AddFilter("margin", (input, _, context) => Format(input, context, numerals.Margin))
        .Build();

    public string Render(Phrase phrase, IEnumerable<(string Name, Scalar Value)> arguments)
    {
        var template = parsed.GetOrAdd(phrase.Key, _ => parser.TryParse(phrase.Source, out var result, out var fault) ? result : throw phrase.Broken(fault));
        var context = new TemplateContext(options);
        foreach (var (name, value) in arguments)
        {
            // Liquid's numbers are decimals, which hold less than a double does.
            context.SetValue(name, value.Number is { } number && Math.Abs(number) < 1e20 ? NumberValue.Create((decimal)number) : StringValue.Create(value.ToString()));
        }

        try
        {
            return template.Render(context).Trim();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw phrase.Broken(error.Message, error);
        }
    }

    private static ValueTask<FluidValue> Format(FluidValue input, TemplateContext context, Func<double, string> format) =>
        new(input.Type == FluidValues.Number ? StringValue.Create(format((double)input.ToNumberValue(context))) : input);
}
