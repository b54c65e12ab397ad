using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Text;
using ViabilityStudio.Dossier.Figures.Drawing;

namespace ViabilityStudio.Dossier.Figures.Pixels;

/// <summary>
/// The outlines of the dossier's own TrueType fonts, read one glyph at a time. A font library prepares every table of
/// shaping and layout first, which takes longer than drawing a map. Safe on many threads.
/// </summary>
internal sealed class EmbeddedFont
{
    /// <summary>Straight pieces to a curve, which is smooth up to the size of a title.</summary>
    private const int CurveSteps = 4;

    private readonly byte[] bytes;
    private readonly Dictionary<string, int> tables = [];
    private readonly ConcurrentDictionary<int, Glyph> glyphs = [];
    private readonly double unitsPerEm;

    private EmbeddedFont(string resourceName)
    {
        using var resource = typeof(EmbeddedFont).Assembly.GetManifestResourceStream(resourceName)!;
        resource.ReadExactly(bytes = new byte[resource.Length]);
        for (var table = 0; table < Unsigned(4); table++)
        {
            tables[Encoding.ASCII.GetString(bytes, 12 + (16 * table), 4)] = Long(20 + (16 * table));
        }

        unitsPerEm = Unsigned(tables["head"] + 18);
    }

    public static EmbeddedFont Regular { get; } = new("DejaVuSansCondensed.ttf");

    public static EmbeddedFont Bold { get; } = new("DejaVuSansCondensed-Bold.ttf");

    /// <summary>A character that the font lacks is its empty box.</summary>
    public Glyph this[char character] => glyphs.GetOrAdd(character, static (code, font) => font.Read(font.IndexOf(code)), this);

    private static Point Between(Point from, Point to, double share) => new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));

    /// <summary>A point off the curve steers a parabola, which ends at its neighbours or halfway to those that are off the curve too.</summary>
    private static Point[] Flatten(ReadOnlySpan<Point> points, ReadOnlySpan<byte> flags)
    {
        List<Point> ring = [];
        for (var index = 0; index < points.Length; index++)
        {
            var (before, after) = ((index + points.Length - 1) % points.Length, (index + 1) % points.Length);
            if ((flags[index] & 1) == 1)
            {
                ring.Add(points[index]);
                continue;
            }

            var from = Between(points[before], points[index], (flags[before] & 1) == 1 ? 0 : 0.5);
            var to = Between(points[after], points[index], (flags[after] & 1) == 1 ? 0 : 0.5);
            for (var step = 1.0; step <= CurveSteps; step++)
            {
                ring.Add(Between(Between(from, points[index], step / CurveSteps), Between(points[index], to, step / CurveSteps), step / CurveSteps));
            }
        }

        return [.. ring];
    }

    private Glyph Read(int index)
    {
        var advance = Unsigned(tables["hmtx"] + (4 * Math.Min(index, Unsigned(tables["hhea"] + 34) - 1)));
        return new Glyph(advance / unitsPerEm, Rings(index));
    }

    /// <summary>From the Unicode map of format 12: runs of characters with glyphs in a row.</summary>
    private int IndexOf(int code)
    {
        var maps = tables["cmap"];
        var map = Enumerable.Range(0, Unsigned(maps + 2)).Select(entry => maps + Long(maps + 8 + (8 * entry))).First(start => Unsigned(start) == 12);
        for (var run = map + 16; run < map + 16 + (12 * Long(map + 12)) && Long(run) <= code; run += 12)
        {
            if (code <= Long(run + 4))
            {
                return Long(run + 8) + code - Long(run);
            }
        }

        return 0;
    }

    private List<Point[]> Rings(int index)
    {
        int Start(int glyph) => tables["glyf"] + (Unsigned(tables["head"] + 50) == 0 ? 2 * Unsigned(tables["loca"] + (2 * glyph)) : Long(tables["loca"] + (4 * glyph)));
        var start = Start(index);
        return start == Start(index + 1) ? [] : Signed(start) < 0 ? Composite(start + 10) : Simple(start + 10, Signed(start));
    }

    private List<Point[]> Simple(int ends, int ringCount)
    {
        var flags = new byte[Unsigned(ends + (2 * ringCount) - 2) + 1];
        var at = ends + (2 * ringCount) + 2 + Unsigned(ends + (2 * ringCount));
        for (var point = 0; point < flags.Length;)
        {
            var flag = bytes[at++];
            var run = (flag & 8) == 0 ? 1 : 1 + bytes[at++];
            flags.AsSpan(point, run).Fill(flag);
            point += run;
        }

        var (across, up) = (Axis(flags, ref at, isByte: 2, isSame: 16), Axis(flags, ref at, isByte: 4, isSame: 32));
        var points = new Point[flags.Length];
        for (var point = 0; point < points.Length; point++)
        {
            points[point] = new Point(across[point] / unitsPerEm, -up[point] / unitsPerEm);
        }

        List<Point[]> rings = [];
        for (var (ring, first) = (0, 0); ring < ringCount; ring++)
        {
            var next = Unsigned(ends + (2 * ring)) + 1;
            rings.Add(Flatten(points.AsSpan(first..next), flags.AsSpan(first..next)));
            first = next;
        }

        return rings;
    }

    /// <summary>Each coordinate is a step from the last: a byte whose sign is in the flags, nothing, or two bytes.</summary>
    private int[] Axis(byte[] flags, ref int at, int isByte, int isSame)
    {
        var (values, value) = (new int[flags.Length], 0);
        for (var point = 0; point < flags.Length; point++)
        {
            var same = (flags[point] & isSame) != 0;
            if ((flags[point] & isByte) != 0)
            {
                value += same ? bytes[at++] : -bytes[at++];
            }
            else if (!same)
            {
                value += Signed(at);
                at += 2;
            }

            values[point] = value;
        }

        return values;
    }

    /// <summary>Other glyphs, each moved: a letter and its accent. These fonts scale none of their parts.</summary>
    private List<Point[]> Composite(int at)
    {
        const int WideOffsets = 1;
        const int MoreParts = 32;
        List<Point[]> rings = [];
        for (var flags = MoreParts; (flags & MoreParts) != 0; at += (flags & WideOffsets) != 0 ? 8 : 6)
        {
            flags = Unsigned(at);
            var (right, up) = (flags & WideOffsets) != 0 ? (Signed(at + 4), Signed(at + 6)) : ((sbyte)bytes[at + 4], (sbyte)bytes[at + 5]);
            rings.AddRange(Rings(Unsigned(at + 2)).Select(ring => Array.ConvertAll(ring, point => point.Moved(right / unitsPerEm, -up / unitsPerEm))));
        }

        return rings;
    }

    private int Unsigned(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    private int Signed(int at) => BinaryPrimitives.ReadInt16BigEndian(bytes.AsSpan(at));

    private int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));

    /// <summary>In ems from the start of its baseline, with y downwards.</summary>
    internal sealed record Glyph(double Advance, List<Point[]> Rings);
}
