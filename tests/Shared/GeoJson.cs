namespace NoiseMap.Testing;

/// <summary>Small GeoJSON files. Single quotes stand for double ones.</summary>
internal static class GeoJson
{
    public const string Traffic = "'light_day_vph':900,'heavy_day_vph':100,'light_night_vph':200,'heavy_night_vph':40";
    public const string Street = Traffic + ",'speed_kmh':50,'lanes':2,'width_m':7";
    public const string EastWest = "[[-12400,-37000],[-11600,-37000]]";

    public static string Collection(params string[] features) => In("urn:ogc:def:crs:EPSG::6677", features);

    public static string In(string? crs, params string[] features) =>
        (
            "{'type':'FeatureCollection',"
            + (crs is null ? "" : $"'crs':{{'type':'name','properties':{{'name':'{crs}'}}}},")
            + $"'features':[{string.Join(',', features)}]}}"
        ).Replace('\'', '"');

    public static string Feature(string properties, string type, string coordinates) =>
        $"{{'type':'Feature','properties':{{{properties}}},'geometry':{{'type':'{type}','coordinates':{coordinates}}}}}";

    public static string Line(string properties = Street, string coordinates = EastWest) =>
        Feature(properties, "LineString", coordinates);

    /// <summary>Lines as "x y, x y | x y, x y", from the middle of <see cref="EastWest"/>.</summary>
    public static string Way(string properties, string points)
    {
        var parts = points.Split('|').Select(part => $"[{string.Join(',', part.Split(',').Select(Position))}]");
        return Feature(properties, "MultiLineString", $"[{string.Join(',', parts)}]");
    }

    /// <summary>A point given as "x y", from the same middle.</summary>
    public static string Spot(string properties, string point) => Feature(properties, "Point", Position(point));

    /// <summary>A rectangle placed from the middle of <see cref="EastWest"/>.</summary>
    public static string Rectangle(string properties, int x, int y, int width, int depth)
    {
        var west = x - 12000;
        var south = y - 37000;
        var east = x - 12000 + width;
        var north = y - 37000 + depth;
        return Feature(
            properties,
            "Polygon",
            FormattableString.Invariant(
                $"[[[{west},{south}],[{east},{south}],[{east},{north}],[{west},{north}],[{west},{south}]]]"
            )
        );
    }

    private static string Position(string point)
    {
        var numbers = point.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var x = double.Parse(numbers[0], System.Globalization.CultureInfo.InvariantCulture) - 12000;
        var y = double.Parse(numbers[1], System.Globalization.CultureInfo.InvariantCulture) - 37000;
        return FormattableString.Invariant($"[{x},{y}]");
    }
}
