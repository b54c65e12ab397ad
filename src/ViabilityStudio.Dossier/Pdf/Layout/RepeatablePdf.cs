using System.Security.Cryptography;
using System.Text;
using PdfSharpCore.Pdf;

namespace ViabilityStudio.Dossier.Pdf.Layout;

/// <summary>Saves a PDF without the clock time and random names that the library puts in it.</summary>
internal static class RepeatablePdf
{
    private const int SubsetTagLength = 6;

    public static void Save(PdfDocument pdf, Stream output)
    {
        var dictionaries = pdf.Internals.GetAllObjects().OfType<PdfDictionary>().ToList();
        using var content = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var stream in dictionaries.Select(dictionary => dictionary.Stream?.Value).OfType<byte[]>())
        {
            content.AppendData(stream);
        }

        // Font subsets of different documents must have different tags, in case the documents are merged.
        var hash = content.GetHashAndReset();
        var tag = string.Concat(hash.Take(SubsetTagLength).Select(value => (char)('A' + (value % 26))));
        foreach (var dictionary in dictionaries)
        {
            Retag(dictionary, "/BaseFont", tag);
            Retag(dictionary, "/FontName", tag);

            // A link's optional name and time of change.
            dictionary.Elements.Remove("/NM");
            dictionary.Elements.Remove("/M");
        }

        pdf.Info.Elements.Remove("/CreationDate");
        pdf.Internals.FirstDocumentID = pdf.Internals.SecondDocumentID = Encoding.Latin1.GetString(hash, 0, 16);
        pdf.Save(output, closeStream: false);
    }

    private static void Retag(PdfDictionary dictionary, string key, string tag)
    {
        if (dictionary.Elements[key] is PdfName { Value: var name } && name.IndexOf('+', StringComparison.Ordinal) == SubsetTagLength + 1)
        {
            dictionary.Elements.SetName(key, "/" + tag + name[(SubsetTagLength + 1)..]);
        }
    }
}
