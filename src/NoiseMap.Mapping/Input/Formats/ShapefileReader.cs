using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Streams an Esri shapefile; only the .shp itself must be there. The records are read here because NetTopologySuite's
/// reader refuses multipatches, trusts a ring's direction to tell holes, and allocates whatever a damaged count asks
/// for.
/// </summary>
internal static class ShapefileReader
{
    private const int FileCode = 9994;
    private const int HeaderBytes = 100;
    private const int BoxEnd = 36;
    private const int Point = 1;
    private const int PolyLine = 3;
    private const int Polygon = 5;
    private const int MultiPoint = 8;
    private const int PointZ = 11;
    private const int PolyLineZ = 13;
    private const int MultiPointZ = 18;
    private const int MultiPatch = 31;
    private const int TriangleStrip = 0;
    private const int TriangleFan = 1;
    private const int InnerRing = 3;
    private const int FirstRing = 4;
    private const int Ring = 5;

    private static readonly NoticeKind NoTable = NoticeKind.Warning(
        "shapefile_without_dbf",
        "A shapefile has no .dbf file beside it, so its features have no attributes.",
        "シェープファイルに .dbf がないため、属性なしで読み込みました。"
    );

    public static FeatureFile Read(InputFile input, Encoding? declared, NoticeLog log)
    {
        var table = input.Sibling(".dbf") is { } dbf ? new DbfReader(dbf, declared) : null;
        if (table is null)
            log.Add(NoTable, input.Origin);
        var file = new FeatureFile(input.Name, "Shapefile")
        {
            CrsText = input.Sibling(".prj")?.ReadSmallText(),
            Features = Features(input, table),
        };
        file.Encoding = table?.Encoding ?? file.Encoding;
        return file;
    }

    private static IEnumerable<RawFeature> Features(InputFile input, DbfReader? table)
    {
        using var records = table?.Records().GetEnumerator();
        var number = 0;
        foreach (var shape in Shapes(input))
        {
            number++;
            var record = records?.MoveNext() == true ? records.Current : null;
            if ((records is null ? [] : record) is { } cells)
                yield return new RawFeature(number, shape, cells);
        }
        if (table is not null && table.Count != number)
            throw input.Damaged("Shapefile", $"it has {number} shapes, but its .dbf has {table.Count} rows");
    }

    private static IEnumerable<Shape> Shapes(InputFile input)
    {
        using var stream = input.Open();
        var buffer = new byte[HeaderBytes];
        var fileBytes = stream.Length;
        if (
            stream.ReadAtLeast(buffer, HeaderBytes, throwOnEndOfStream: false) < HeaderBytes
            || BinaryPrimitives.ReadInt32BigEndian(buffer) != FileCode
        )
            throw input.Damaged("Shapefile", "it does not begin as a .shp file does");
        var end = 2L * BinaryPrimitives.ReadUInt32BigEndian(buffer.AsSpan(24));
        if (end > fileBytes)
            throw input.Damaged("Shapefile", "it is shorter than its header says");
        // Editing in place leaves dead records in the .shp, and only the index knows the live ones.
        using var index = input.Sibling(".shx")?.Open() is { } shx ? new BinaryReader(shx) : null;
        var indexed = (index?.BaseStream.Length - HeaderBytes) / 8;
        index?.ReadBytes(HeaderBytes);
        for (var number = 1; indexed >= 0 ? number <= indexed : stream.Position + 8 <= end; number++)
        {
            if (indexed >= 0)
                stream.Position = 2L * BinaryPrimitives.ReverseEndianness((uint)index!.ReadUInt64());
            var length =
                stream.ReadAtLeast(buffer.AsSpan(0, 8), 8, throwOnEndOfStream: false) == 8
                    ? 2L * BinaryPrimitives.ReadUInt32BigEndian(buffer.AsSpan(4))
                    : 0;
            if (length < 4 || length > fileBytes - stream.Position)
                throw input.Damaged("Shapefile", "a record runs past the end of the file", number);
            Limit.FeatureBytes.Enforce(length, new Origin(input.Name, number));
            if (buffer.Length < length)
                buffer = new byte[length];
            stream.ReadExactly(buffer, 0, (int)length);
            yield return ToShape(buffer.AsSpan(0, (int)length))
                ?? throw input.Damaged("Shapefile", "a record's counts do not fit its length", number);
        }
    }

    private static Shape? ToShape(ReadOnlySpan<byte> record)
    {
        var type = Integer(record, 0);
        var plainType = type is > 0 and < 30 ? type % 10 : type;
        if (type == 0)
            return Shape.Empty;
        if (type == PointZ && record.Length >= 28)
            return Shape.Point(MemoryMarshal.Read<Vec2>(record[4..]), MemoryMarshal.Read<double>(record[20..]));
        if (plainType == Point)
            return record.Length < 20 ? null : Shape.Point(MemoryMarshal.Read<Vec2>(record[4..]));
        if (
            plainType is not (PolyLine or Polygon or MultiPoint or MultiPatch)
            || record.Length < BoxEnd + (plainType == MultiPoint ? 4 : 8)
        )
            return null;
        var (partCount, pointCount) =
            plainType == MultiPoint
                ? (0, Integer(record, BoxEnd))
                : (Integer(record, BoxEnd), Integer(record, BoxEnd + 4));
        var pointsAt = BoxEnd + (plainType == MultiPoint ? 4 : 8) + (long)partCount * (type == MultiPatch ? 8 : 4);
        var pointsEnd = pointsAt + 16L * pointCount;
        if (partCount < 0 || pointCount < 0 || pointsEnd > record.Length)
            return null;
        var points = MemoryMarshal.Cast<byte, Vec2>(record[(int)pointsAt..(int)pointsEnd]);
        var z =
            type is PolyLineZ or MultiPointZ && pointsEnd + 16 + 8L * pointCount <= record.Length
                ? MemoryMarshal.Cast<byte, double>(record.Slice((int)pointsEnd + 16, 8 * pointCount))
                : [];
        if (plainType == MultiPoint)
            return new Shape(points.ToArray(), [], []) { HasPointZ = z.ContainsAnyExcept(0) };
        var starts = MemoryMarshal.Cast<byte, int>(record[(BoxEnd + 8)..(int)pointsAt]);
        var parts = new RawLine[partCount];
        for (var i = 0; i < partCount; i++)
        {
            var from = starts[i];
            var to = i + 1 < partCount ? starts[i + 1] : pointCount;
            if (from < 0 || from > to || to > pointCount)
                return null;
            parts[i] = new RawLine(points[from..to].ToArray(), z.IsEmpty ? null : z[from..to].ToArray());
        }
        if (plainType == PolyLine)
            return new Shape([], parts, []);
        if (plainType == Polygon)
            return Shape.FromRings(parts.Select(part => part.Points));
        return FromAbove(parts, starts[partCount..]);
    }

    // The faces of a solid in plan. Walls have no area there, and the rest overlap into the footprint.
    private static Shape FromAbove(RawLine[] parts, ReadOnlySpan<int> kinds)
    {
        List<List<Vec2[]>> faces = [];
        for (var i = 0; i < parts.Length; i++)
        {
            var p = parts[i].Points;
            if (kinds[i] == FirstRing)
            {
                // The rings that follow belong to the same face, and only their places tell which are holes.
                var first = i;
                while (i + 1 < parts.Length && kinds[i + 1] is Ring or InnerRing)
                    i++;
                faces.AddRange(
                    Shape
                        .FromRings(parts[first..(i + 1)].Select(part => part.Points))
                        .Polygons.Select(rings => rings.ToList())
                );
            }
            else if (kinds[i] == InnerRing && faces.Count > 0)
                faces[^1].Add(p);
            else if (kinds[i] is not (TriangleStrip or TriangleFan))
                faces.Add([p]);
            for (var k = 2; k < p.Length && kinds[i] is TriangleStrip or TriangleFan; k++)
                faces.Add([
                    [p[kinds[i] == TriangleFan ? 0 : k - 2], p[k - 1], p[k], p[kinds[i] == TriangleFan ? 0 : k - 2]],
                ]);
        }
        return new Shape(
            [],
            [],
            [.. faces.Where(face => Region.SignedArea(face[0]) != 0).Select(face => face.ToArray())]
        );
    }

    private static int Integer(ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.ReadInt32LittleEndian(bytes[offset..]);
}
