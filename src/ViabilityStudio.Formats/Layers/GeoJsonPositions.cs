using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using NetTopologySuite.Geometries;

namespace ViabilityStudio.Formats.Layers;

/// <summary>
/// Reads one <c>coordinates</c> array. These arrays are nearly all of a file, so they are lifted out before
/// the rest is parsed as JSON, and then scanned once, on all cores.
/// </summary>
internal ref struct GeoJsonPositions(ReadOnlySpan<byte> array)
{
    /// <summary>The member that takes an array's place, and holds its index.</summary>
    public const string Member = "coordinates#";

    private ReadOnlySpan<byte> rest = array;

    /// <returns>The JSON without the arrays, its lines still numbered as they were.</returns>
    public static (ReadOnlyMemory<byte> Json, List<ReadOnlyMemory<byte>> Arrays) Lift(ReadOnlyMemory<byte> text)
    {
        var (json, arrays) = (new ArrayBufferWriter<byte>(), new List<ReadOnlyMemory<byte>>());
        var key = "\"coordinates\""u8;
        while (text.Span.IndexOf(key) is >= 0 and var start)
        {
            json.Write(text.Span[..start]);
            text = text[(start + key.Length)..];
            var ahead = text.Span[..Math.Max(0, text.Span.IndexOfAny("\"}"u8))];
            var value = ahead[..(ahead.LastIndexOf((byte)']') + 1)];
            if (value.TrimStart(" \t\r\n"u8).StartsWith((byte)':') && value.Count((byte)'[') == value.Count((byte)']'))
            {
                json.Write(Encoding.ASCII.GetBytes(FormattableString.Invariant($"\"{Member}\":{arrays.Count}{new string('\n', value.Count((byte)'\n'))}")));
                arrays.Add(text[(value.IndexOf((byte)':') + 1)..value.Length]);
                text = text[value.Length..];
            }
            else
            {
                json.Write(key);
            }
        }

        json.Write(text.Span);
        return (json.WrittenMemory, arrays);
    }

    /// <exception cref="FormatException">It is not the array of a polygon, or of several.</exception>
    public void AddTo(List<Polygon> polygons, bool several)
    {
        if (!several)
        {
            AddPolygon(polygons);
        }

        for (var more = several && Open(); more; more = Next())
        {
            AddPolygon(polygons);
        }

        if (!rest.IsEmpty)
        {
            throw new FormatException("More follows the array.");
        }
    }

    private void AddPolygon(List<Polygon> polygons)
    {
        var rings = new List<LinearRing?>();
        for (var more = Open(); more; more = Next())
        {
            rings.Add(Ring());
        }

        if (rings is [{ } shell, ..])
        {
            polygons.Add(new Polygon(shell, rings.Count == 1 ? [] : [.. rings.Skip(1).OfType<LinearRing>()]));
        }
    }

    /// <summary>It is closed if it was left open; null when it has too few positions to enclose anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LinearRing? Ring()
    {
        var points = new List<Coordinate>();
        for (var more = Open(); more; more = Next())
        {
            points.Add(new Coordinate(Number(Open()), Number(Next())));
            while (Next())
            {
                // A height or a measure.
                Number(isThere: true);
            }
        }

        return points.Count < 3 ? null : new LinearRing(points[0].Equals2D(points[^1]) ? points.ToArray() : [.. points, points[0].Copy()]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Number(bool isThere)
    {
        if (!isThere || !Utf8Parser.TryParse(rest, out double value, out var length) || !double.IsFinite(value))
        {
            throw new FormatException("Not a finite number.");
        }

        rest = rest[length..];
        return value;
    }

    /// <summary>Enters an array, and says whether it has a first item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Open() => Takes('[') ? !Takes(']') : throw new FormatException("Not an array.");

    /// <summary>Says whether another item follows, or else leaves the array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Next() => Takes(',') ? !Takes(']') : Takes(']') ? false : throw new FormatException("No comma.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Takes(char mark)
    {
        while (rest is [<= (byte)' ', ..])
        {
            rest = rest[1..];
        }

        var found = !rest.IsEmpty && rest[0] == mark;
        rest = found ? rest[1..] : rest;
        return found;
    }
}
