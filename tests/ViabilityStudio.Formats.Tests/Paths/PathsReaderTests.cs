using ViabilityStudio.Formats.Paths;
using ViabilityStudio.Formats.Tables;
using ViabilityStudio.Geo.Coordinates;
using static ViabilityStudio.Formats.Tests.Inputs;

namespace ViabilityStudio.Formats.Tests.Paths;

public sealed class PathsReaderTests
{
    private const string Paths = "id,tx_lat,tx_lon,tx_height_m,rx_lat,rx_lon,rx_height_m,frequency_mhz,note,time_percent\na,-22.5,-47.5,36,-22.75,-47.25,9,647,x,10";

    private static readonly PathRow Expected = new(2, "a", new GeoPoint(-22.5, -47.5), 36, new GeoPoint(-22.75, -47.25), 9, 647, 10);

    [Fact]
    public void A_path_is_read_and_other_columns_are_passed_over() => Assert.Equal([Expected], Read(Paths));

    [Fact]
    public void The_time_and_the_id_may_be_left_out() =>
        Assert.Equal([Expected with { Id = "1", TimePercent = 50 }], Read(Paths.Edit(",time_percent", "").Edit("x,10", "x").Edit("\na", "\n")));

    [Theory]
    [InlineData(",9,", ",0,", "row 2, rx_height_m: 0 m is out of range")]
    [InlineData(",36,", ",,", "row 2, tx_height_m: the cell is blank")]
    [InlineData("-22.75,-47.25", "-22.5,-47.5", "receiver is at the transmitter")]
    [InlineData("-22.75", "-12", "over the limit of 1000 km")]
    [InlineData("-47.25", "47.25", "rx_lat, rx_lon: the longitude is positive")]
    [InlineData("647", "29", "from 30 to 4000 MHz")]
    [InlineData("x,10", "x,0", "time_percent")]
    [InlineData("647", "647,5", "11 cells")]
    [InlineData("frequency_mhz", "f", "no column for frequency_mhz")]
    public void A_bad_row_refuses_the_file(string before, string after, string phrase) => AssertRefused(() => Read(Paths.Edit(before, after)), "paths.csv", phrase);

    [Theory]
    [InlineData("São Paulo", "São Paulo")]
    [InlineData("-12.5", "-12.5")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    [InlineData("a\nb", "\"a\nb\"")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-1+1", "'-1+1")]
    [InlineData("@SUM(1;2)", "\"'@SUM(1;2)\"")]
    public void An_id_written_back_stays_one_cell_of_text(string text, string field) => Assert.Equal(field, CsvText.Field(text));

    private static IReadOnlyList<PathRow> Read(string text) => PathsReader.Read(File("paths.csv", text));
}
