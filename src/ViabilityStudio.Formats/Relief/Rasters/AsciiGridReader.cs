using System.Runtime.CompilerServices;
using System.Text;
using ViabilityStudio.Formats.Layers.Projections;
using ViabilityStudio.Formats.Relief.Files;
using ViabilityStudio.Formats.Text;

namespace ViabilityStudio.Formats.Relief.Rasters;

/// <summary>Reads an ESRI ASCII grid, with decimal points or commas. Text cannot be entered in the middle, so all of it is one block.</summary>
internal sealed class AsciiGridReader : IRasterReader
{
    public const int MostSamples = 100_000_000;

    private static readonly string[] Keys = ["NCOLS", "NROWS", "XLLCORNER", "XLLCENTER", "YLLCORNER", "YLLCENTER", "CELLSIZE", "DX", "DY", "NODATA_VALUE"];

    private readonly DiskFile file;
    private readonly Dictionary<string, double> header;

    public AsciiGridReader(DiskFile file)
    {
        this.file = file;
        header = Read(Header);
        var (rows, columns) = (Value("NROWS"), Value("NCOLS"));
        if (!(double.IsInteger(rows) && double.IsInteger(columns) && rows > 0 && columns > 0 && rows * columns <= MostSamples))
        {
            throw file.Unsupported(FormattableString.Invariant($"states {rows} rows of {columns} heights. An ASCII grid may have from 4 to {MostSamples} heights."));
        }

        var (stepX, stepY) = (Value("DX", "CELLSIZE"), Value("DY", "CELLSIZE"));
        if (!(stepX > 0 && stepY > 0))
        {
            throw file.Error("has a cellsize that is not above 0. Export it again.");
        }

        var west = Value("XLLCENTER", "XLLCORNER") + (header.ContainsKey("XLLCENTER") ? 0 : stepX / 2);
        var south = Value("YLLCENTER", "YLLCORNER") + (header.ContainsKey("YLLCENTER") ? 0 : stepY / 2);
        var prj = PrjFile.Beside(file.Path) is { } path ? new DiskFile(Path.ChangeExtension(file.Name, Path.GetExtension(path)), path) : null;
        var crs = prj is null ? Crs.Degrees : PrjFile.Read(InputFile.Read(prj.Path, PrjFile.MostBytes));
        Files = prj is null ? [file] : [file, prj];
        Layout = crs.Fault is null
            ? new RasterLayout(crs.Value, (int)rows, (int)columns, west, south + ((rows - 1) * stepY), stepX, -stepY)
            : throw file.Unsupported($"cannot be placed: {crs.Fault}");
        if (prj is null && !Layout.IsOnEarth)
        {
            throw file.Unsupported("is not in degrees, and has no .prj to say in what it is. Put its .prj beside it, or give its true system for 31983.", "-s_srs EPSG:31983 ");
        }
    }

    public IReadOnlyList<DiskFile> Files { get; }

    public string Format => "asc";

    public RasterLayout Layout { get; }

    public static bool Recognises(byte[] start) =>
        Encoding.Latin1.GetString([.. start.Where(letter => letter is > 0 and < 128)]).TrimStart().Split(' ', '\t')[0].ToUpperInvariant() is var word && Keys.Contains(word);

    public float[] ReadBlock(int index) => Read(Heights);

    public void Dispose()
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryParse(ReadOnlySpan<char> word, out double value)
    {
        // Most grids hold whole metres, and this is several times quicker than the general parser.
        var (whole, digits) = (0, 0);
        for (; digits < word.Length && digits < 9 && char.IsAsciiDigit(word[digits]); digits++)
        {
            whole = (10 * whole) + word[digits] - '0';
        }

        value = whole;
        if ((digits > 0 && digits == word.Length) || Numbers.TryParse(word, out value))
        {
            return true;
        }

        value = double.NaN;
        return word.TrimStart('-').Equals("nan", StringComparison.OrdinalIgnoreCase);
    }

    private T Read<T>(Func<Words, T> use) => file.Read(stream =>
    {
        using var text = new StreamReader(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, 1 << 16);
        return use(new Words(text));
    });

    /// <summary>Leaves the words at the first height.</summary>
    private Dictionary<string, double> Header(Words words)
    {
        var values = new Dictionary<string, double>();
        while (words.Next() && words.Word.ToString().ToUpperInvariant() is var key && Keys.Contains(key))
        {
            if (!(words.Next() && TryParse(words.Word, out var value) && values.TryAdd(key, value)))
            {
                throw file.Error($"gives {key} twice, or not as a number. Correct its header.");
            }
        }

        return values;
    }

    private double Value(params string[] keys) =>
        Array.Find(keys, header.ContainsKey) is { } key ? header[key] : throw file.Error($"has no {keys[^1]} in its header. Export it again as an ESRI ASCII grid.");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Heights(Words words)
    {
        var noData = (float)Header(words).GetValueOrDefault("NODATA_VALUE", double.NaN);
        var heightsM = file.Bytes >= Layout.Rows * Layout.Columns ? new float[Layout.Rows * Layout.Columns] : throw WrongCount("fewer");
        for (var index = 0; index < heightsM.Length; index++, words.Next())
        {
            if (!TryParse(words.Word, out var heightM))
            {
                throw words.Word.IsEmpty
                    ? WrongCount("fewer")
                    : file.Error($"has {Fault.Quote(words.Word.ToString())} for a height in row {(index / Layout.Columns) + 1}, column {(index % Layout.Columns) + 1}. Correct it, or export the grid again.");
            }

            heightsM[index] = (float)heightM == noData ? float.NaN : (float)heightM;
        }

        return words.Word.IsEmpty ? heightsM : throw WrongCount("more");
    }

    private Exception WrongCount(string comparison) =>
        file.Error($"has {comparison} heights than the {Layout.Rows} rows of {Layout.Columns} that its header states. Download or export it again.");
}
