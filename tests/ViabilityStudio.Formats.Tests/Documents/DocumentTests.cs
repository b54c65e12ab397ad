using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Formats.Text;
using static ViabilityStudio.Formats.Tests.Inputs;

namespace ViabilityStudio.Formats.Tests.Documents;

public sealed class DocumentTests
{
    [Theory]
    [InlineData("a.json", "// é\n{\n/* x */ \"Height\": 2.5,\n}")]
    [InlineData("a.yaml", "# é\n---\nHEIGHT: 2,5\n")]
    [InlineData("pipe", "\n{\n\"height\": \"2,5 m\"}")]
    [InlineData("pipe", "\n\nheight: 2.5")]
    public void Both_syntaxes_give_the_value_and_its_line(string name, string text)
    {
        var height = Document.Read(File(name, text)).Map(fields => fields.Required("height"));

        Assert.Equal((2.5, 3), (height.Number(new Bounds(0, 9, "m")), height.Node.Line));
    }

    [Theory]
    [InlineData("a.json", "{\"height\": 1,\n\"Height\": 2}", "a.json, line 2", "given twice, first on line 1")]
    [InlineData("a.yaml", "height: 1\nheight: 2", "a.yaml, line 2", "given twice")]
    [InlineData("a.yaml", "height: &h 1\nother: *h", "line 2", "aliases")]
    [InlineData("a.yaml", "height: 1\n---\nheight: 2", "line 3", "second document")]
    [InlineData("a.yaml", "height: 1\n[a]: 2", "line 2", "name is a list")]
    [InlineData("a.yaml", "height: 1\nname: a: b", "line 2", "not valid YAML")]
    [InlineData("a.yaml", "{ height: 1,5 }", "line 1", "decimal point")]
    [InlineData("a.yaml", "# nothing", "a.yaml", "no data")]
    [InlineData("a.json", "{\n\"height\": 1,5\n}", "line 2", "decimal comma needs quotes")]
    [InlineData("a.json", "{\"height\": \"\\ud800\"}", "line 1", "no character")]
    [InlineData("a.json", "[1]", "line 1", "named fields")]
    [InlineData("a.json", "{\n\"hieght\": 1}", "line 2", "Did you mean height?")]
    [InlineData("a.json", "{\"height\": 1, \"colour\": 2}", "\"colour\" is an unknown field", "use one of height")]
    [InlineData("a.json", "{\"height\": null}", "line 1", "height is missing")]
    [InlineData("a.json", "{\"height\": [1]}", "line 1, height", "one value")]
    [InlineData("a.json", "{\"height\": 10}", "line 1, height", "from 0 to 9 m")]
    public void A_fault_is_named_with_its_line(string name, string text, string place, string phrase) =>
        AssertRefused(() => Document.Read(File(name, text)).Map(fields => fields.Required("height").Number(new Bounds(0, 9, "m"))), place, phrase);

    [Theory]
    [InlineData("a.json")]
    [InlineData("a.yaml")]
    public void Depth_count_and_size_are_limited(string name)
    {
        Assert.Single(Document.Read(File(name, new string('[', 32) + new string(']', 32))).List());
        AssertRefused(() => Document.Read(File(name, new string('[', 100_000))), "nested more than 32");
        AssertRefused(() => Document.Read(File(name, $"[{string.Concat(Enumerable.Repeat("1,", 100_000))}1]")), "more than 100000");
        AssertRefused(() => Document.Read(File(name, new string(' ', (1 << 20) + 1))), "1 MB");
    }
}
