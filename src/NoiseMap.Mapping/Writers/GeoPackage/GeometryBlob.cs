using System.Buffers.Binary;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Writers.GeoPackage;

/// <summary>
/// Encodes shapes as GeoPackageBinary: a header, an envelope unless the shape is a point, and little-endian well-known
/// binary.
/// </summary>
internal sealed class GeometryBlob(int srsId)
{
    private const int HeaderLength = 8;
    private const int EnvelopeLength = 32;
    private const int Point = 1;
    private const int LineString = 2;
    private const int Polygon = 3;
    private const int MultiPolygon = 6;
    private const byte LittleEndian = 1;
    private const byte HasEnvelope = 2;

    private byte[] bytes = new byte[1024];
    private int length;
    private Box bounds;

    /// <summary>Of the shape last encoded.</summary>
    public Box Bounds => bounds;

    /// <summary>The bytes last until the next call.</summary>
    public ReadOnlySpan<byte> Encode(object shape)
    {
        length = 0;
        bounds = Box.Empty;
        var header = Take(HeaderLength);
        header[0] = (byte)'G';
        header[1] = (byte)'P';
        header[2] = 0;
        header[3] = LittleEndian;
        BinaryPrimitives.WriteInt32LittleEndian(header[4..], srsId);
        if (shape is Vec2 point)
        {
            AddType(Point);
            AddPositions([point]);
            return bytes.AsSpan(0, length);
        }
        header[3] |= HasEnvelope;
        Take(EnvelopeLength);
        if (shape is Vec2[] line)
        {
            AddType(LineString);
            AddCount(line.Length);
            AddPositions(line);
        }
        else if (shape is Region[] regions)
        {
            AddType(MultiPolygon);
            AddCount(regions.Length);
            foreach (var region in regions)
                AddPolygon(region);
        }
        else
            AddPolygon((Region)shape);
        ReadOnlySpan<double> envelope = [bounds.MinX, bounds.MaxX, bounds.MinY, bounds.MaxY];
        for (var i = 0; i < envelope.Length; i++)
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(HeaderLength + 8 * i), envelope[i]);
        return bytes.AsSpan(0, length);
    }

    private void AddPolygon(Region region)
    {
        AddType(Polygon);
        AddCount(region.Rings.Length);
        foreach (var ring in region.Rings)
        {
            AddCount(ring.Length);
            AddPositions(ring);
        }
    }

    private void AddType(int type)
    {
        Take(1)[0] = LittleEndian;
        AddCount(type);
    }

    private void AddCount(int count) => BinaryPrimitives.WriteInt32LittleEndian(Take(4), count);

    private void AddPositions(ReadOnlySpan<Vec2> points)
    {
        var room = Take(16 * points.Length);
        for (var i = 0; i < points.Length; i++)
        {
            BinaryPrimitives.WriteDoubleLittleEndian(room[(16 * i)..], points[i].X);
            BinaryPrimitives.WriteDoubleLittleEndian(room[(16 * i + 8)..], points[i].Y);
            bounds = bounds.With(points[i]);
        }
    }

    private Span<byte> Take(int count)
    {
        if (length + count > bytes.Length)
            Array.Resize(ref bytes, 2 * (length + count));
        length += count;
        return bytes.AsSpan(length - count, count);
    }
}
