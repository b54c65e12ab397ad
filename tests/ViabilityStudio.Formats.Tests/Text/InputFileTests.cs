using System.Diagnostics;
using System.Text;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Geo.Text;
using static ViabilityStudio.Formats.Tests.Inputs;

namespace ViabilityStudio.Formats.Tests.Text;

public sealed class InputFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_at_the_limit_gives_its_name_and_the_FIPS_180_hash_of_abc()
    {
        var file = InputFile.Read(folder.Write("in/a.txt", "abc"), 3);

        Assert.Equal(("a.txt", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"), (file.Name, file.Sha256));
    }

    [Fact]
    public void What_cannot_be_read_is_refused_with_its_cause()
    {
        AssertRefused(() => InputFile.Read(folder["no/such.csv"], 9), "such.csv", "does not exist");
        AssertRefused(() => InputFile.Read(folder.Root, 9), "is a folder");
        AssertRefused(() => InputFile.Read(folder.Write("empty", ""), 9), "is empty");
        AssertRefused(() => InputFile.Read(folder.Write("large", "abcd"), 3), "limit of 3 bytes");
        AssertRefused(() => InputFile.Read("", 3), "name is empty");
    }

    [ProgramFact("mkfifo")]
    public async Task A_pipe_is_read_to_its_end_and_held_to_the_limit()
    {
        using var maker = Process.Start("mkfifo", [folder["pipe"]]);
        await maker.WaitForExitAsync();

        var writing = Task.Run(Feed);
        Assert.Equal("abcd"u8.ToArray(), InputFile.Read(folder["pipe"], 4).Bytes);
        await writing;

        writing = Task.Run(Feed);
        AssertRefused(() => InputFile.Read(folder["pipe"], 3), "limit");
        await writing;

        void Feed()
        {
            using var pipe = new FileStream(folder["pipe"], FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            pipe.Write("abcd"u8);
        }
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("iso-8859-1")]
    public void Text_is_the_same_in_any_encoding_with_or_without_a_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var bytes = encoding.GetBytes("São Paulo\r\n22°\rfim");

        Assert.Equal("São Paulo\n22°\nfim", TextDecoder.Decode(new InputFile("a", bytes)));
        Assert.Equal("São Paulo\n22°\nfim", TextDecoder.Decode(new InputFile("a", [.. encoding.GetPreamble(), .. bytes])));
    }

    [Fact]
    public void Windows_punctuation_is_kept() => Assert.Equal("–22’", TextDecoder.Decode(new InputFile("a", [0x96, 0x32, 0x32, 0x92])));

    [Theory]
    [InlineData("504B03041400", "workbook or an archive")]
    [InlineData("89504E470D0A1A0A0000000D49484452", "not a text file")]
    [InlineData("C3A3C3A90A41E341", "line 2: the file mixes")]
    [InlineData("EFBBBF41E341", "mixes text encodings")]
    public void What_is_not_text_is_refused(string hex, string phrase) => AssertRefused(() => TextDecoder.Decode(new InputFile("a", Convert.FromHexString(hex))), phrase);

    [Theory]
    [InlineData("SÃO JOÃO D'ALIANÇA", "sao-joao-d-alianca")]
    [InlineData(" Jundiai\u0301 (nº 2)", "jundiai-n-2")]
    public void Folding_drops_case_accents_and_punctuation(string text, string slug) => Assert.Equal(slug, Folding.Slug(text));
}
