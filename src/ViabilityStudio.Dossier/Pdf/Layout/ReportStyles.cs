using MigraDocCore.DocumentObjectModel;
using ViabilityStudio.Dossier.Figures.Drawing;

namespace ViabilityStudio.Dossier.Pdf.Layout;

/// <summary>The paragraph styles of a report.</summary>
internal static class ReportStyles
{
    public const string Body = "Body";
    public const string Note = "Note";
    public const string Caption = "Caption";
    public const string Bullet = "Bullet";
    public const string Formula = "Formula";
    public const string Entry = "Entry";
    public const string ContentsTitle = "ContentsTitle";
    public const string Gap = "Gap";
    public const double BodySize = 9.3;

    public static TextStyle CaptionText { get; } = new(8.2, Palette.Ink, Bold: true);

    public static void Define(Document document)
    {
        document.Styles[StyleNames.Normal].Font.Name = Typeface.Family;
        ParagraphFormat Style(string name, double size, Colour colour, double before, double after, bool bold = false)
        {
            var style = document.Styles[name] ?? document.Styles.AddStyle(name, StyleNames.Normal);
            (style.Font.Size, style.Font.Bold, style.Font.Color) = (size, bold, new Color(colour.Red, colour.Green, colour.Blue));
            var format = style.ParagraphFormat;
            (format.SpaceBefore, format.SpaceAfter, format.KeepWithNext, format.KeepTogether) = (before, after, bold, true);
            (format.LineSpacingRule, format.LineSpacing) = (LineSpacingRule.Exactly, size * 1.42);
            return format;
        }

        Style(Body, BodySize, Palette.Ink, 2, 6);
        Style(Note, 7.6, Palette.Muted, 0, 6);
        Style(Caption, CaptionText.Size, Palette.Ink, 7, 4, bold: true);
        Style(Gap, 1, Palette.Ink, 0, 5);
        Style(Formula, BodySize, Palette.Ink, 0, 5).LeftIndent = 20;
        Style(ContentsTitle, 14, Palette.Accent, 0, 7, bold: true);
        Style(StyleNames.Heading1, 14, Palette.Accent, 18, 7, bold: true).OutlineLevel = OutlineLevel.Level1;
        Style(StyleNames.Heading2, 10.5, Palette.Accent, 11, 4, bold: true).OutlineLevel = OutlineLevel.Level2;

        var bullet = Style(Bullet, BodySize, Palette.Ink, 0, 3.5);
        (bullet.LeftIndent, bullet.FirstLineIndent) = (12, -12);
        bullet.TabStops.AddTabStop(12);

        var entry = Style(Entry, BodySize, Palette.Ink, 0, 1.5);
        entry.TabStops.AddTabStop(20);
        entry.TabStops.AddTabStop(Page.Body.Width, TabAlignment.Right, TabLeader.Dots);
    }
}
