using System.Globalization;
using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.GeoJson;

/// <summary>
/// Streams an RFC 7946 feature collection in longitude and latitude. A scene in local metres keeps them, having no
/// place on the Earth.
/// </summary>
internal sealed class GeoJsonWriter : IDisposable
{
    private readonly TextBuffer json;
    private readonly LatticeReprojection toLonLat;
    private readonly int decimals;
    private bool hasFeature;

    /// <summary><paramref name="precisionM"/> is how finely positions are kept.</summary>
    public GeoJsonWriter(Stream stream, CoordinateSystem frame, double precisionM = 0.01)
    {
        json = new TextBuffer(stream);
        toLonLat = new LatticeReprojection(frame);
        decimals = Clamp((int)Ceiling(-Log10(precisionM) - 1e-9) + (frame.IsLocal ? 0 : 5), 0, 15);
        json.Add("""{"type":"FeatureCollection","features":["""u8);
    }

    public static void Write(Stream stream, VectorLayer layer, CoordinateSystem frame, double precisionM = 0.01)
    {
        using var writer = new GeoJsonWriter(stream, frame, precisionM);
        var properties = new (string Name, object? Value)[layer.Fields.Length];
        foreach (var (shape, cells) in layer.Features)
        {
            for (var i = 0; i < cells.Length; i++)
                properties[i] = (layer.Fields[i].Name, cells[i]);
            if (shape is Vec2 point)
                writer.WritePoint(point, properties);
            else if (shape is Vec2[] line)
                writer.WriteLine(line, properties);
            else
                writer.WritePolygons(shape as Region[] ?? [(Region)shape], properties);
        }
    }

    public void WritePoint(Vec2 point, params ReadOnlySpan<(string Name, object? Value)> properties)
    {
        BeginFeature("Point"u8, properties);
        WritePosition(point);
        json.Add("}}"u8);
    }

    public void WriteLine(Vec2[] line, params ReadOnlySpan<(string Name, object? Value)> properties)
    {
        BeginFeature("LineString"u8, properties);
        WritePositions(line);
        json.Add("}}"u8);
    }

    public void WritePolygons(
        ReadOnlySpan<Region> regions,
        params ReadOnlySpan<(string Name, object? Value)> properties
    )
    {
        if (regions.Length != 1)
        {
            WriteMultiPolygon(Array.ConvertAll(regions.ToArray(), region => region.Rings), properties);
            return;
        }
        BeginFeature("Polygon"u8, properties);
        WriteLines(regions[0].Rings);
        json.Add("}}"u8);
    }

    /// <summary>Any mix of parts, valid or not. Rings are only closed and turned as the RFC asks.</summary>
    public void WriteRaw(Shape shape, params ReadOnlySpan<(string Name, object? Value)> properties)
    {
        if (shape.Polygons.Length > 0)
            WriteMultiPolygon(
                Array.ConvertAll(shape.Polygons, rings =>
                    rings.Select((ring, i) => Wound(ring, isShell: i == 0)).ToArray()
                ),
                properties
            );
        if (shape.Lines.Length > 0)
        {
            BeginFeature("MultiLineString"u8, properties);
            WriteLines(Array.ConvertAll(shape.Lines, line => line.Points));
            json.Add("}}"u8);
        }
        if (shape.Points.Length > 0)
        {
            BeginFeature("MultiPoint"u8, properties);
            WritePositions(shape.Points);
            json.Add("}}"u8);
        }
        if (shape.Parts.All(part => part.Length == 0))
        {
            WriteProperties(properties);
            json.Add("null}"u8);
        }
    }

    public void Dispose()
    {
        json.Add("]}"u8);
        json.Flush();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool NeedsEscape(char letter) =>
        letter is < ' ' or '"' or '\\' or '<' or '>' or '&' or '\u2028' or '\u2029';

    /// <summary>A closed copy: a shell runs anticlockwise, and a hole clockwise.</summary>
    private static Vec2[] Wound(Vec2[] ring, bool isShell)
    {
        Vec2[] closed = ring.Length > 0 && ring[0] != ring[^1] ? [.. ring, ring[0]] : [.. ring];
        if (Region.SignedArea(closed) * (isShell ? 1 : -1) < 0)
            Array.Reverse(closed);
        return closed;
    }

    private void WriteMultiPolygon(Vec2[][][] polygons, ReadOnlySpan<(string Name, object? Value)> properties)
    {
        BeginFeature("MultiPolygon"u8, properties);
        json.Add('[');
        for (var i = 0; i < polygons.Length; i++)
        {
            if (i > 0)
                json.Add(',');
            WriteLines(polygons[i]);
        }
        json.Add("]}}"u8);
    }

    private void BeginFeature(ReadOnlySpan<byte> type, ReadOnlySpan<(string Name, object? Value)> properties)
    {
        WriteProperties(properties);
        json.Add("{\"type\":\""u8);
        json.Add(type);
        json.Add("\",\"coordinates\":"u8);
    }

    private void WriteProperties(ReadOnlySpan<(string Name, object? Value)> properties)
    {
        if (hasFeature)
            json.Add(',');
        hasFeature = true;
        json.Add("""{"type":"Feature","properties":{"""u8);
        for (var i = 0; i < properties.Length; i++)
        {
            if (i > 0)
                json.Add(',');
            WriteString(properties[i].Name);
            json.Add(':');
            WriteValue(properties[i].Value);
        }
        json.Add("},\"geometry\":"u8);
    }

    private void WriteValue(object? value)
    {
        if (value is Figure { Value: { } figure } shown && double.IsFinite(figure))
            json.AddFixed(figure, shown.Decimals, trimZeros: true);
        else if (value is int count)
            json.AddFixed(count, 0);
        else if (value is double number && double.IsFinite(number))
            json.AddShortest(number);
        else if (((value as Coded)?.Code ?? value as string) is { } text)
            WriteString(text);
        else
            json.Add(
                value is true ? "true"u8
                : value is false ? "false"u8
                : "null"u8
            );
    }

    private void WriteString(string text)
    {
        var isPlain = true;
        foreach (var letter in text)
            isPlain &= !NeedsEscape(letter);
        json.Add('"');
        static string Escaped(char letter) =>
            NeedsEscape(letter)
                ? "\\u" + ((int)letter).ToString("X4", CultureInfo.InvariantCulture)
                : letter.ToString();

        json.Add(isPlain ? text : string.Concat(text.Select(Escaped)));
        json.Add('"');
    }

    private void WriteLines(Vec2[][] lines)
    {
        json.Add('[');
        for (var i = 0; i < lines.Length; i++)
        {
            if (i > 0)
                json.Add(',');
            WritePositions(lines[i]);
        }
        json.Add(']');
    }

    private void WritePositions(Vec2[] points)
    {
        json.Add('[');
        for (var i = 0; i < points.Length; i++)
        {
            if (i > 0)
                json.Add(',');
            WritePosition(points[i]);
        }
        json.Add(']');
    }

    private void WritePosition(Vec2 point)
    {
        var lonLat = toLonLat.Apply(point);
        if (!lonLat.IsFinite)
            throw new ArgumentException("A point has no longitude and latitude.", nameof(point));
        json.Add('[');
        json.AddFixed(lonLat.X, decimals, trimZeros: true);
        json.Add(',');
        json.AddFixed(lonLat.Y, decimals, trimZeros: true);
        json.Add(']');
    }
}
