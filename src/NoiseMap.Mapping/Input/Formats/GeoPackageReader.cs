using Microsoft.Data.Sqlite;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Streams one layer of an OGC GeoPackage: the one named, or else the only one that fits by geometry and by name.
/// </summary>
internal static class GeoPackageReader
{
    private const string Format = "GeoPackage";

    public static FeatureFile Read(InputFile input, Wanted wanted)
    {
        var layers = input.Guarded(Format, () => Layers(input));
        bool Holds(Layer layer) =>
            layer.Kind is GeometryKind.None || layer.Kind == wanted.Geometry || wanted.AlsoTakes.Contains(layer.Kind);
        int Fit(Layer layer) =>
            layer.Table.Equals(wanted.Layer, StringComparison.OrdinalIgnoreCase) ? 2 : wanted.NameFit(layer.Table);

        var fitting = layers;
        if (wanted.Part is { } part)
        {
            fitting = layers.FindAll(layer => layer.Table == part);
            if (fitting.Count != 1)
                fitting = layers.FindAll(layer => Spellings.Key(layer.Table) == Spellings.Key(part));
        }
        else if (layers.Count != 1)
            fitting = layers.Where(Holds).GroupBy(Fit).Where(fit => fit.Key >= 0).MaxBy(fit => fit.Key)?.ToList();
        if (fitting is not [var chosen])
        {
            var list = string.Join(", ", layers.Take(30).Select(layer => Origin.Shorten(layer.Table)));
            throw new InputException(
                input.Origin,
                $"it is not clear which layer is meant for --{wanted.Layer}. Its layers are: {list}. "
                    + $"Name one as \"{input.Name}#LAYER\".",
                $"--{wanted.Layer} に使うレイヤを特定できません。レイヤ: {list}。「{input.Name}#レイヤ名」の形で指定してください。"
            );
        }
        var name = layers.Count > 1 ? $"{input.Name}#{chosen.Table}" : input.Name;
        return new FeatureFile(name, Format)
        {
            CrsText = chosen.Crs,
            Features = input.Guarded(Format, Features(input, chosen)),
        };
    }

    private static SqliteConnection Connect(InputFile input)
    {
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = Path.GetFullPath(input.Path),
                Mode = SqliteOpenMode.ReadOnly,
                Pooling = false,
            }.ToString()
        );
        connection.Open();
        return connection;
    }

    private static List<Layer> Layers(InputFile input)
    {
        using var connection = Connect(input);
        // A system that WKT1 cannot express has its text in a column of the extension for WKT2.
        using var probe = new SqliteCommand(
            "SELECT name FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'",
            connection
        );
        var definition = probe.ExecuteScalar() is null
            ? "s.definition"
            : "coalesce(nullif(s.definition, 'undefined'), s.definition_12_063)";
        using var command = new SqliteCommand(
            $"""
            SELECT g.table_name, g.column_name, upper(g.geometry_type_name), upper(s.organization), s.organization_coordsys_id, {definition}, g.srs_id
            FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s USING (srs_id) LIMIT 10000
            """,
            connection
        );
        using var row = command.ExecuteReader();
        List<Layer> layers = [];
        while (row.Read())
        {
            var type = row.GetString(2);
            bool Is(params string[] words) => words.Any(word => type.Contains(word, StringComparison.Ordinal));
            var kind =
                Is("POLYGON", "SURFACE") ? GeometryKind.Polygons
                : Is("STRING", "CURVE") ? GeometryKind.Lines
                : Is("POINT") ? GeometryKind.Points
                : GeometryKind.None;
            var isUndefined = row.IsDBNull(3) || row.GetInt64(6) is 0 or -1;
            var crs = isUndefined ? null : CrsText(row.GetString(3), row.GetInt32(4), row.GetString(5));
            layers.Add(new Layer(row.GetString(0), row.GetString(1), kind, crs));
        }
        return layers;
    }

    // Besides the standard's undefined systems 0 and −1, GDAL has a local one of that name.
    private static string? CrsText(string organization, int code, string definition)
    {
        var isUndefined =
            definition.Contains("undefined", StringComparison.OrdinalIgnoreCase)
            && !definition.Contains("PROJECTION", StringComparison.Ordinal)
            && !definition.Contains("CONVERSION", StringComparison.Ordinal);
        if (organization == "EPSG" && (isUndefined || EpsgCatalog.Find(code) is not null))
            return InvariantText.Of($"EPSG:{code}");
        if (isUndefined)
            return null;
        return definition;
    }

    private static IEnumerable<RawFeature> Features(InputFile input, Layer layer)
    {
        using var connection = Connect(input);
        using var command = new SqliteCommand($"SELECT * FROM \"{layer.Table.Replace("\"", "\"\"")}\"", connection);
        using var row = command.ExecuteReader();
        var geometry = row.GetOrdinal(layer.Column);
        var names = Enumerable.Range(0, row.FieldCount).Select(row.GetName).ToArray();
        for (var number = 1; row.Read(); number++)
        {
            List<Cell> cells = [];
            for (var i = 0; i < names.Length; i++)
            {
                if (i != geometry && names[i] != "noisemap_row")
                    cells.Add(
                        new Cell(
                            names[i],
                            row.GetValue(i) switch
                            {
                                long whole => Abs((double)whole) < 1e15 ? (double)whole : InvariantText.Of($"{whole}"),
                                var value and (double or string) => value,
                                _ => null,
                            }
                        )
                    );
            }
            yield return new RawFeature(
                number,
                row.IsDBNull(geometry) ? Shape.Empty : Wkb.FromGeoPackage((byte[])row.GetValue(geometry)),
                cells
            );
        }
    }

    private sealed record Layer(string Table, string Column, GeometryKind Kind, string? Crs);
}
