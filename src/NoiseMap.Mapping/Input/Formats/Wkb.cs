using System.Buffers.Binary;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Reads ISO and extended well-known binary without judging the geometry. Counts and depth are checked before anything
/// is allocated.
/// </summary>
internal sealed class Wkb(byte[] bytes, int position)
{
    private const uint ExtendedZ = 1u << 31;
    private const uint ExtendedM = 1u << 30;
    private const uint ExtendedSrid = 1u << 29;
    private const int EmptyFlag = 1 << 4;

    private static readonly int[] EnvelopeBytes = [0, 32, 48, 48, 64];

    private bool isLittleEndian;
    private long arcVertices;

    public static Shape FromGeoPackage(byte[] blob)
    {
        if (blob is [(byte)'G', (byte)'P', _, var flags, ..] && (flags >> 1 & 7) < EnvelopeBytes.Length)
        {
            if ((flags & EmptyFlag) != 0)
                return Shape.Empty;
            return new Wkb(blob, 8 + EnvelopeBytes[flags >> 1 & 7]).ReadShape(0);
        }
        throw new FormatException("a geometry has no GeoPackage header");
    }

    private Shape ReadShape(int depth)
    {
        if (depth > Limit.Nesting.Most)
            throw new FormatException($"a geometry is past the limit of {Limit.Nesting.Most} {Limit.Nesting.What.En}");
        isLittleEndian = bytes[position++] == 1;
        var flagged = ReadWhole();
        var code = flagged & ~(ExtendedZ | ExtendedM | ExtendedSrid);
        var hasZ = code / 1000 is 1 or 3 || (flagged & ExtendedZ) != 0;
        var hasM = code / 1000 is 2 or 3 || (flagged & ExtendedM) != 0;
        position += (flagged & ExtendedSrid) != 0 ? 4 : 0;
        List<Shape> Members() => [.. Enumerable.Range(0, ReadCount(5)).Select(_ => ReadShape(depth + 1))];
        RawLine Line() => ReadPoints(ReadCount(16), hasZ, hasM);
        return (code < 4000 ? code % 1000 : 0) switch
        {
            1 => ToPoint(ReadPoints(1, hasZ, hasM)),
            2 => new Shape([], [Line()], []),
            3 or 17 => Enumerable.Range(0, ReadCount(4)).Select(_ => Line().Points).ToArray() is { Length: > 0 } rings
                ? Shape.Polygon(rings)
                : Shape.Empty,
            4 or 5 or 6 or 7 or 11 or 12 or 15 or 16 => Shape.Collect(Members()),
            8 => new Shape([], [Curves.Join(Curves.Arcs(Line()).Select(Counted))], []),
            9 => new Shape([], [Curves.Join(Members().SelectMany(member => member.Lines))], []),
            10 => Shape.FromRings(Members().SelectMany(member => member.Lines).Select(ring => ring.Points)),
            _ => throw new FormatException($"geometry type {code} is unknown"),
        };
    }

    private static Shape ToPoint(RawLine vertex) =>
        vertex.Points[0].IsFinite ? Shape.Point(vertex.Points[0], vertex.Z?[0] ?? 0) : Shape.Empty;

    // A few bytes of arcs can stand for a great many vertices.
    private RawLine Counted(RawLine arc)
    {
        arcVertices += arc.Points.Length;
        if (arcVertices <= Limit.FeatureVertices.Most)
            return arc;
        throw new FormatException(
            $"a geometry's arcs are past the limit of {Limit.FeatureVertices.Most} {Limit.FeatureVertices.What.En}"
        );
    }

    private RawLine ReadPoints(int count, bool hasZ, bool hasM)
    {
        var line = new RawLine(new Vec2[count], hasZ ? new double[count] : null);
        for (var i = 0; i < count; i++)
        {
            line.Points[i] = new Vec2(ReadNumber(), ReadNumber());
            line.Z?[i] = ReadNumber();
            position += hasM ? 8 : 0;
        }
        return line;
    }

    private int ReadCount(int leastBytesEach)
    {
        var count = ReadWhole();
        if (count <= (bytes.Length - position) / leastBytesEach)
            return (int)count;
        throw new FormatException("a geometry's counts do not fit its length");
    }

    private uint ReadWhole() =>
        isLittleEndian
            ? BinaryPrimitives.ReadUInt32LittleEndian(Take(4))
            : BinaryPrimitives.ReadUInt32BigEndian(Take(4));

    private double ReadNumber() =>
        isLittleEndian
            ? BinaryPrimitives.ReadDoubleLittleEndian(Take(8))
            : BinaryPrimitives.ReadDoubleBigEndian(Take(8));

    private ReadOnlySpan<byte> Take(int count)
    {
        position += count;
        return bytes.AsSpan(position - count, count);
    }
}
