using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using ViabilityStudio.Dossier.Pdf;
using ViabilityStudio.Dossier.Wording;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Regulation.Results;

namespace ViabilityStudio.Dossier.Tests.Pdf;

/// <summary>A dossier as another PDF library reads it back.</summary>
internal sealed class PrintedDossier
{
    public PrintedDossier(StudyResult result, Phrasebook words, ITerrain? terrain = null)
    {
        Bytes = Print(result, words, terrain);
        using var pdf = PdfDocument.Open(Bytes);
        Pages = [.. pdf.GetPages()];
        Texts = [.. Pages.Select(page => Squeezed(page.Text))];
        Bookmarks = pdf.TryGetBookmarks(out var bookmarks) ? [.. bookmarks.Roots.Select(node => node.Title)] : [];
    }

    public byte[] Bytes { get; }

    public IReadOnlyList<Page> Pages { get; }

    public IReadOnlyList<string> Bookmarks { get; }

    private IReadOnlyList<string> Texts { get; }

    public static byte[] Print(StudyResult result, Phrasebook words, ITerrain? terrain = null)
    {
        using var output = new MemoryStream();
        DossierPdf.Write(result, terrain ?? new Hills(), words, output);
        return output.ToArray();
    }

    /// <summary>The numbers of the pages that hold the text, however its lines are broken.</summary>
    public int[] PagesWith(string text) => [.. Enumerable.Range(1, Texts.Count).Where(page => Texts[page - 1].Contains(Squeezed(text), StringComparison.Ordinal))];

    public int Count(string text) => Texts.Sum(page => page.AsSpan().Count(Squeezed(text)));

    public void AssertWithinMargins() => Assert.All(Pages, page => Assert.DoesNotContain(
        page.Letters,
        letter => letter.StartBaseLine.X < 55 || letter.EndBaseLine.X > 540.5 || (letter.StartBaseLine.Y < 57 && Math.Abs(letter.StartBaseLine.Y - 33) > 1)));

    private static string Squeezed(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character))).Replace('−', '-');
}
