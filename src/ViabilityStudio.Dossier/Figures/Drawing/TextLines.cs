namespace ViabilityStudio.Dossier.Figures.Drawing;

/// <summary>Fits text to a width, whatever its length.</summary>
internal static class TextLines
{
    /// <summary>Breaks at spaces, and inside a word that is wider than a line. What does not fit gives way to an ellipsis.</summary>
    public static IReadOnlyList<string> Wrap(this ITextMeter meter, string text, TextStyle style, double width, int mostLines)
    {
        List<string> lines = [];
        var rest = text.Trim(' ');
        while (rest.Length > 0)
        {
            var length = Fitting(meter, rest, style, width);
            if (length < rest.Length && lines.Count == mostLines - 1)
            {
                lines.Add(rest[..Fitting(meter, rest, style, width - meter.Width("…", style))].TrimEnd(' ') + "…");
                break;
            }

            if (length < rest.Length && rest.LastIndexOf(' ', length) is > 0 and var space)
            {
                length = space;
            }

            lines.Add(rest[..length].TrimEnd(' '));
            rest = rest[length..].TrimStart(' ');
        }

        return lines;
    }

    public static string Shorten(this ITextMeter meter, string text, TextStyle style, double width) =>
        meter.Wrap(text, style, width, 1) is [var line] ? line : "";

    /// <summary>Draws lines downwards from the top of the first.</summary>
    /// <returns>The bottom of the last.</returns>
    public static double Lines(this ICanvas canvas, IReadOnlyList<string> lines, Point top, TextStyle style)
    {
        foreach (var (index, line) in lines.Index())
        {
            canvas.Text(line, top.Moved(0, ((index + 0.5) * style.LineHeight) + style.Drop), style);
        }

        return top.Y + (lines.Count * style.LineHeight);
    }

    /// <summary>How many characters fit; at least one.</summary>
    private static int Fitting(ITextMeter meter, string text, TextStyle style, double width)
    {
        const double Slack = 0.01;
        if (meter.Width(text, style) <= width + Slack)
        {
            return text.Length;
        }

        var (fits, overflows) = (1, text.Length);
        while (overflows - fits > 1)
        {
            var middle = (fits + overflows) / 2;
            (fits, overflows) = meter.Width(text[..middle], style) <= width + Slack ? (middle, overflows) : (fits, middle);
        }

        return fits;
    }
}
