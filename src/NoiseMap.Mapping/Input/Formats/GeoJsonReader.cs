using System.Text;
using System.Text.Json;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Streams GeoJSON: a collection, a bare feature or geometry, a list of features, or one feature a line.
/// NetTopologySuite's readers throw on an unclosed ring or a line of one point, which we must repair or count, so the
/// geometry is mapped here.
/// </summary>
internal sealed class GeoJsonReader(InputFile input, FeatureFile file, JsonPieces pieces)
{
    private readonly Dictionary<string, JsonElement> rootMembers = [];
    private bool inRoot;
    private bool inFeatures;
    private bool rootHadFeatures;
    private bool sawGeoJson;
    private int count;

    public static FeatureFile Read(InputFile input, Encoding? declared)
    {
        var file = new FeatureFile(input.Name, "GeoJSON")
        {
            Encoding = input.DetectEncoding(declared),
            PrefersDegrees = true,
        };
        file.Features = Stream(input, file);
        return file;
    }

    private static IEnumerable<RawFeature> Stream(InputFile input, FeatureFile file)
    {
        using var stream =
            file.Encoding is UTF8Encoding
                ? input.Open()
                : Encoding.CreateTranscodingStream(input.Open(), file.Encoding, Encoding.UTF8);
        var reader = new GeoJsonReader(input, file, new JsonPieces(stream, input.Origin));
        while (reader.NextOrFault() is { } feature)
            yield return feature;
    }

    private static JsonElement Member(JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out var value) ? value : default;

    private static bool IsAbsent(JsonElement element) =>
        element.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    private static IEnumerable<JsonElement> Items(JsonElement list) => IsAbsent(list) ? [] : list.EnumerateArray();

    private static Shape ToShape(JsonElement geometry)
    {
        if (IsAbsent(geometry))
            return Shape.Empty;
        var coordinates = Member(geometry, "coordinates");
        var type = Member(geometry, "type") is { ValueKind: JsonValueKind.String } name
            ? name.GetString()!
            : throw new JsonException("a geometry has no \"type\"");
        return type.ToUpperInvariant() switch
        {
            "POINT" => Items(coordinates).Any() ? Shape.Point(ToPoint(coordinates), ZOf(coordinates)) : Shape.Empty,
            "MULTIPOINT" => new Shape(ToPoints(coordinates), [], [])
            {
                HasPointZ = Items(coordinates).Any(position => ZOf(position) != 0),
            },
            "LINESTRING" => ToLine(coordinates),
            "MULTILINESTRING" => Shape.Collect(Items(coordinates).Select(ToLine)),
            "POLYGON" => ToPolygon(coordinates),
            "MULTIPOLYGON" => Shape.Collect(Items(coordinates).Select(ToPolygon)),
            "GEOMETRYCOLLECTION" => Shape.Collect(Items(Member(geometry, "geometries")).Select(ToShape)),
            _ => throw new JsonException($"\"{Origin.Shorten(type)}\" is not a type of geometry"),
        };
    }

    private static Shape ToPolygon(JsonElement rings) =>
        (IsAbsent(rings) ? 0 : rings.GetArrayLength()) switch
        {
            0 => Shape.Empty,
            1 => Shape.Polygon(ToPoints(rings[0])),
            _ => Shape.Polygon([.. Items(rings).Select(ToPoints)]),
        };

    private static Shape ToLine(JsonElement positions)
    {
        var hasZ = Items(positions)
            .All(position => position.GetArrayLength() > 2 && position[2].ValueKind == JsonValueKind.Number);
        return Shape.Line(
            ToPoints(positions),
            hasZ ? [.. Items(positions).Select(position => position[2].GetDouble())] : null
        );
    }

    private static double ZOf(JsonElement position) =>
        position.GetArrayLength() > 2 && position[2].ValueKind == JsonValueKind.Number ? position[2].GetDouble() : 0;

    private static Vec2[] ToPoints(JsonElement positions)
    {
        if (IsAbsent(positions))
            return [];
        var points = new Vec2[positions.GetArrayLength()];
        var i = 0;
        foreach (var position in positions.EnumerateArray())
            points[i++] = ToPoint(position);
        return points;
    }

    private static Vec2 ToPoint(JsonElement position)
    {
        if (
            position.ValueKind == JsonValueKind.Array
            && position.GetArrayLength() > 1
            && position[0] is { ValueKind: JsonValueKind.Number } x
            && position[1] is { ValueKind: JsonValueKind.Number } y
        )
            return new Vec2(x.GetDouble(), y.GetDouble());
        throw new JsonException("its coordinates are not pairs of numbers at the depth that its type asks for");
    }

    private static object? ToValue(JsonElement value) =>
        value.ValueKind switch
        {
            // An identifier of more than 15 digits would lose its end as a double.
            JsonValueKind.Number when Abs(value.GetDouble()) < 1e15 => value.GetDouble(),
            JsonValueKind.String => value.GetString(),
            JsonValueKind.Null => null,
            _ => value.GetRawText(),
        };

    private static bool AreAlike(string crs, string otherCrs)
    {
        try
        {
            var one = CrsReader.Read(crs);
            var other = CrsReader.Read(otherCrs);
            return one.Projection == other.Projection && one.Datum?.Shift == other.Datum?.Shift;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private RawFeature? NextOrFault()
    {
        try
        {
            return Next();
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or FormatException)
        {
            if (fault.Message.Contains("configured depth", StringComparison.Ordinal))
                Limit.Nesting.Enforce(long.MaxValue, input.Origin);
            throw input.Damaged(
                "GeoJSON",
                fault is JsonException { LineNumber: { } line }
                    ? $"line {line + 1}: {fault.Message.Split(" LineNumber:")[0]}"
                    : fault.Message,
                inFeatures ? count + 1 : 0
            );
        }
    }

    private RawFeature? Next()
    {
        while (true)
        {
            if (inFeatures)
            {
                using var item = pieces.NextValue();
                if (item is not null)
                    return ToFeature(item.RootElement);
                inFeatures = false;
            }
            switch (pieces.NextToken(out var name))
            {
                case JsonTokenType.None:
                    return sawGeoJson ? null : throw new JsonException("it is empty");
                case JsonTokenType.StartArray when !inRoot:
                    sawGeoJson = true;
                    inFeatures = true;
                    break;
                case JsonTokenType.StartObject:
                    inRoot = true;
                    rootHadFeatures = false;
                    sawGeoJson = true;
                    rootMembers.Clear();
                    break;
                case JsonTokenType.PropertyName when name == "features":
                    rootHadFeatures =
                        pieces.NextToken(out _) == JsonTokenType.StartArray
                            ? true
                            : throw new JsonException("\"features\" is not a list");
                    inFeatures = rootHadFeatures;
                    break;
                case JsonTokenType.PropertyName:
                    using (var value = pieces.NextValue())
                        rootMembers[name] = value!.RootElement.Clone();
                    break;
                case JsonTokenType.EndObject:
                    inRoot = false;
                    NoteCrs(rootMembers.GetValueOrDefault("crs"));
                    file.Attribution ??= rootMembers.GetValueOrDefault("attribution")
                        is { ValueKind: JsonValueKind.String } credit
                        ? credit.GetString()
                        : null;
                    if (!rootHadFeatures)
                        return ToFeature(rootMembers.GetValueOrDefault);
                    break;
                default:
                    throw new JsonException("it holds no features");
            }
        }
    }

    private RawFeature ToFeature(JsonElement element) => ToFeature(name => Member(element, name));

    private RawFeature ToFeature(Func<string, JsonElement> member)
    {
        var geometry = member("geometry");
        if (
            geometry.ValueKind == JsonValueKind.Undefined
            && !(member("type") is { ValueKind: JsonValueKind.String } type && type.ValueEquals("Feature"))
        )
        {
            var bare = new[] { "type", "coordinates", "geometries" }
                .Where(name => !IsAbsent(member(name)))
                .Select(name => $"\"{name}\":{member(name).GetRawText()}");
            geometry = JsonElement.Parse("{" + string.Join(',', bare) + "}");
        }
        NoteCrs(member("crs"));
        NoteCrs(Member(geometry, "crs"));
        List<Cell> cells = [];
        if (member("properties") is { ValueKind: JsonValueKind.Object } properties)
        {
            foreach (var property in properties.EnumerateObject())
                cells.Add(new Cell(property.Name, ToValue(property.Value)));
        }
        var id = member("id");
        if (!IsAbsent(id))
            cells.Add(new Cell("feature_id", ToValue(id)));
        var shape = ToShape(geometry);
        return new RawFeature(++count, shape, cells);
    }

    private void NoteCrs(JsonElement crs)
    {
        if (IsAbsent(crs))
            return;
        var properties = Member(crs, "properties");
        var text = new[] { Member(properties, "name"), Member(properties, "code"), Member(properties, "href"), crs }
            .First(value => !IsAbsent(value))
            .ToString();
        if (file.CrsText is { } earlier && earlier != text && !AreAlike(earlier, text))
        {
            var one = Origin.Shorten(earlier);
            var other = Origin.Shorten(text);
            throw new InputException(
                new Origin(input.Name, inFeatures ? count + 1 : 0),
                $"it states two coordinate systems, \"{one}\" and \"{other}\". "
                    + $"Save each system's features in a file of their own.",
                $"座標系が 2 つ（「{one}」と「{other}」）指定されています。座標系ごとにファイルを分けてください。"
            );
        }
        file.CrsText = text;
    }
}
