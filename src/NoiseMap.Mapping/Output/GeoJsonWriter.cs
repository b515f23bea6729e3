using System.Text.Encodings.Web;
using System.Text.Json;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Output;

/// <summary>Streams an RFC 7946 feature collection in longitude and latitude. A scene in local metres keeps them, having no place on the Earth.</summary>
internal sealed class GeoJsonWriter : IDisposable
{
    private readonly Utf8JsonWriter json;
    private readonly Reprojection toLonLat;
    private readonly int decimals;

    /// <summary><paramref name="precisionM"/> is how finely positions are kept.</summary>
    public GeoJsonWriter(Stream stream, CoordinateSystem frame, double precisionM = 0.01)
    {
        json = new Utf8JsonWriter(stream, new JsonWriterOptions { Encoder = JavaScriptEncoder.Create(System.Text.Unicode.UnicodeRanges.All), SkipValidation = true });
        toLonLat = new Reprojection(frame, EpsgCatalog.LonLat);
        decimals = (int)Ceiling(-Log10(precisionM) - 1e-9) + (frame.IsLocal ? 0 : 5);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
    }

    public void WritePoint(Vec2 point, params ReadOnlySpan<(string Name, object? Value)> properties) => WriteFeature("Point", () => WritePosition(point), properties);

    public void WriteLine(Vec2[] line, params ReadOnlySpan<(string Name, object? Value)> properties) =>
        WriteFeature("LineString", () => WriteList(line, WritePosition), properties);

    public void WritePolygons(IReadOnlyList<Region> regions, params ReadOnlySpan<(string Name, object? Value)> properties)
    {
        void WriteRings(Region region) => WriteList(region.Rings, ring => WriteList(ring, WritePosition));
        if (regions is [var only])
            WriteFeature("Polygon", () => WriteRings(only), properties);
        else
            WriteFeature("MultiPolygon", () => WriteList(regions, WriteRings), properties);
    }

    /// <summary>Any mix of parts, as they are, valid or not.</summary>
    public void WriteRaw(Shape shape, params ReadOnlySpan<(string Name, object? Value)> properties)
    {
        if (shape.Polygons.Length > 0)
            WriteFeature("MultiPolygon", () => WriteList(shape.Polygons, rings => WriteList(rings, ring => WriteList(ring.Length > 0 && ring[0] != ring[^1] ? [.. ring, ring[0]] : ring, WritePosition))), properties);
        if (shape.Lines.Length > 0)
            WriteFeature("MultiLineString", () => WriteList(shape.Lines, line => WriteList(line.Points, WritePosition)), properties);
        if (shape.Points.Length > 0)
            WriteFeature("MultiPoint", () => WriteList(shape.Points, WritePosition), properties);
        if (shape.Parts.All(part => part.Length == 0))
            WriteFeature(null, () => { }, properties);
    }

    public void Dispose()
    {
        json.WriteEndArray();
        json.WriteEndObject();
        json.Dispose();
    }

    private void WriteFeature(string? type, Action writeCoordinates, ReadOnlySpan<(string Name, object? Value)> properties)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("properties");
        foreach (var (name, value) in properties)
        {
            json.WritePropertyName(name);
            if (value is Figure { Value: { } figure } shown)
                json.WriteNumberValue(Round(figure, shown.Decimals, MidpointRounding.AwayFromZero));
            else if (value is bool flag)
                json.WriteBooleanValue(flag);
            else if (value is double or int)
                json.WriteNumberValue(Convert.ToDouble(value, null));
            else
                json.WriteStringValue((value as Coded)?.Code ?? value as string);
        }
        json.WriteEndObject();
        if (type is null)
            json.WriteNull("geometry");
        else
        {
            json.WriteStartObject("geometry");
            json.WriteString("type", type);
            json.WritePropertyName("coordinates");
            writeCoordinates();
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }

    private void WriteList<T>(IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray();
        foreach (var item in items)
            write(item);
        json.WriteEndArray();
        if (json.BytesPending > 1 << 16)
            json.Flush();
    }

    private void WritePosition(Vec2 point)
    {
        var lonLat = toLonLat.Apply(point);
        json.WriteStartArray();
        json.WriteNumberValue(Round(lonLat.X, decimals));
        json.WriteNumberValue(Round(lonLat.Y, decimals));
        json.WriteEndArray();
    }
}
