using NetTopologySuite.IO;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Takes a table as a layer: points from two columns of coordinates, or any geometry from a column of WKT.
/// </summary>
internal static class TableFeatures
{
    private static readonly string[] East = ["x", "xm", "easting", "east", "x座標", "x座標m", "xcoord", "pointx"];
    private static readonly string[] North = ["y", "ym", "northing", "north", "y座標", "y座標m", "ycoord", "pointy"];
    private static readonly string[] Longitude = ["lon", "lng", "long", "longitude", "経度", "東経"];
    private static readonly string[] Latitude = ["lat", "latitude", "緯度", "北緯"];
    private static readonly string[] Up =
    [
        "z",
        "zm",
        "z座標",
        "z座標m",
        "zcoord",
        "pointz",
        "elevation",
        "標高",
        "標高m",
    ];
    private static readonly string[] Geometry = ["wkt", "geometry", "geom", "thegeom"];
    private static readonly Unit Coordinate = new("", ("m", 1), ("°", 1), ("度", 1));

    public static bool IsPositionColumn(string column)
    {
        var key = Spellings.Key(column);
        return new[] { East, North, Longitude, Latitude, Geometry }.Any(names => names.Contains(key));
    }

    /// <summary>
    /// <paramref name="chosenColumn"/> gives the column that the user named for x, y, lon or lat, if any.
    /// </summary>
    public static FeatureFile From(Table table, Func<string, string?> chosenColumn)
    {
        var columns = PlaceColumns.In(table, chosenColumn);
        if (!columns.HasPoints && columns.Wkt < 0)
        {
            var names = Origin.Shorten(string.Join(", ", table.Header));
            throw new InputException(
                new Origin(table.Name),
                $"it has no columns x and y, or lon and lat. Its columns are: {names}. "
                    + $"Rename them, or name them with --field.",
                $"座標の列（x と y、または lon と lat）がありません。列は「{names}」です。列名を変えるか、--field で指定してください。"
            );
        }
        return Features(table, columns, (row, file) => ShapeOf(table, row, columns, file));
    }

    /// <summary>For a table whose rows need no place. One that has none that can be read gets no geometry.</summary>
    public static FeatureFile WithAnyPlaces(Table table, Func<string, string?> chosenColumn)
    {
        var columns = PlaceColumns.In(table, chosenColumn);
        Shape ShapeIfAny(TableRow row, FeatureFile file)
        {
            if (!columns.HasPoints)
                return columns.Wkt < 0 ? Shape.Empty : FromWkt(table, row, columns.Wkt);
            var x = NumberIfAny(row.CellAt(columns.X), file);
            var y = NumberIfAny(row.CellAt(columns.Y), file);
            return x is null || y is null ? Shape.Empty : Shape.Point(new Vec2(x.Value, y.Value));
        }

        return Features(table, columns, ShapeIfAny);
    }

    private static FeatureFile Features(Table table, PlaceColumns columns, Func<TableRow, FeatureFile, Shape> shapeOf)
    {
        var file = new FeatureFile(table.Name, table.Format)
        {
            IsTable = true,
            Encoding = table.Encoding,
            PrefersDegrees = columns.AreDegrees,
            HasDecimalCommas = table.HasDecimalCommas(),
        };
        var isPosition = Array.ConvertAll(table.Header, IsPositionColumn);
        file.Features = table.Rows.Select(row => new RawFeature(
            row.Number,
            shapeOf(row, file),
            table.CellsOf(row, isPosition)
        ));
        return file;
    }

    private static Shape ShapeOf(Table table, TableRow row, PlaceColumns columns, FeatureFile file)
    {
        if (!columns.HasPoints)
            return FromWkt(table, row, columns.Wkt);
        var place = new Vec2(Number(table, row, columns.X, file), Number(table, row, columns.Y, file));
        return Shape.Point(place, NumberIfAny(columns.Z < 0 ? null : row.CellAt(columns.Z), file) ?? 0);
    }

    private static double? NumberIfAny(object? cell, FeatureFile file) =>
        cell is string text
            ? NumberText.Parse(Origin.Shorten(text), Coordinate, file.HasDecimalCommas)
            : cell as double?;

    private static double Number(Table table, TableRow row, int column, FeatureFile file)
    {
        var cell = row.CellAt(column);
        var text = Origin.Shorten(cell as string ?? "");
        return NumberIfAny(cell, file)
            ?? throw new InputException(
                table.OriginOf(row),
                $"{table.Header[column]} is \"{text}\", which is not a coordinate. "
                    + $"Give a plain number, or delete the row.",
                $"{table.Header[column]} の値「{text}」は座標として読めません。数値を入力するか、行を削除してください。"
            );
    }

    private static Shape FromWkt(Table table, TableRow row, int column)
    {
        if (row.CellAt(column) is not string text || string.IsNullOrWhiteSpace(text))
            return Shape.Empty;
        var depth = 0;
        foreach (var letter in text)
        {
            depth += letter switch
            {
                '(' => 1,
                ')' => -1,
                _ => 0,
            };
            Limit.Nesting.Enforce(depth, table.OriginOf(row));
        }
        try
        {
            return Shape.From(new WKTReader { FixStructure = true }.Read(text));
        }
        catch (Exception fault) when (fault is ParseException or SystemException)
        {
            throw new InputException(
                table.OriginOf(row),
                $"its geometry is not WKT: {fault.Message}. Export the layer again.",
                $"図形を WKT として読めません（{fault.Message}）。出力し直してください。"
            );
        }
    }

    /// <summary>Where a table holds its geometry. A column that it lacks is −1.</summary>
    private sealed record PlaceColumns(int X, int Y, int Z, int Wkt, bool AreDegrees)
    {
        public bool HasPoints => X >= 0 && Y >= 0;

        public static PlaceColumns In(Table table, Func<string, string?> chosenColumn)
        {
            int Find(string[] names) =>
                Array.FindIndex(table.Header, column =>
                    chosenColumn(names[0]) is { } chosen
                        ? Spellings.Key(chosen) == Spellings.Key(column)
                        : names.Contains(Spellings.Key(column))
                );

            // Longitude and latitude go first: they need no frame, and cannot be swapped.
            if (Find(Longitude) >= 0 && Find(Latitude) >= 0 && chosenColumn("x") is null)
                return new(Find(Longitude), Find(Latitude), Find(Up), Find(Geometry), AreDegrees: true);
            return new(Find(East), Find(North), Find(Up), Find(Geometry), AreDegrees: false);
        }
    }
}
