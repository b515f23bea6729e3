using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.GeoPackage;

/// <summary>One layer of a GeoPackage as it is filled. A layer that gets no feature leaves no table.</summary>
internal sealed class FeatureTable(
    Database database,
    int srsId,
    string name,
    ShapeKind kind,
    LayerField[] fields,
    Action<StoredLayer> finished,
    CancellationToken cancellation
)
{
    private readonly GeometryBlob blob = new(srsId);
    private readonly string indexName = $"rtree_{name}_geom";
    private readonly string shapeType = kind.ToString().ToUpperInvariant();
    private readonly LayerField[] storedFields = new LayerField[fields.Length];
    private RowAppender? rows;
    private PackedRTree? index;
    private Box bounds = Box.Empty;
    private int count;

    public void Add(object shape, ReadOnlySpan<object?> cells)
    {
        cancellation.ThrowIfCancellationRequested();
        rows ??= Create();
        index ??= new PackedRTree(database, indexName);
        rows.AddBytes(blob.Encode(shape));
        foreach (var cell in cells)
            rows.Add(cell);
        index.Add(blob.Bounds);
        bounds = bounds.Union(blob.Bounds);
        count++;
    }

    public void Finish()
    {
        if (rows is null || index is null)
            return;
        rows.Finish();
        index.Finish();
        // A fixed time, so that the same results give the same file.
        database.Run(
            "INSERT INTO gpkg_contents VALUES (?1, 'features', ?1, '', '1970-01-01T00:00:00.000Z', ?2, ?3, ?4, ?5, ?6)",
            name,
            bounds.MinX,
            bounds.MinY,
            bounds.MaxX,
            bounds.MaxY,
            srsId
        );
        database.Run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", name, shapeType, srsId);
        database.Run(
            "INSERT INTO gpkg_extensions VALUES (?, 'geom', 'gpkg_rtree_index', "
                + "'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
            name
        );
        AddIndexTriggers();
        AddCount();
        finished(new StoredLayer(name, storedFields, bounds));
    }

    private RowAppender Create()
    {
        // Users name the groups of roads, and SQL takes two names that differ only in case for one.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "fid", "geom" };
        var names = new string[fields.Length];
        var definitions = "";
        for (var i = 0; i < fields.Length; i++)
        {
            names[i] = fields[i].Name;
            while (!taken.Add(names[i]))
                names[i] += "_";
            storedFields[i] = fields[i] with { Name = names[i] };
            definitions +=
                $", {Database.Quoted(names[i])} "
                + $"{fields[i].Kind switch { CellKind.Text => "TEXT", CellKind.Count => "MEDIUMINT", _ => "REAL" }}";
        }
        database.Execute(
            $"CREATE TABLE {Database.Quoted(name)} (fid INTEGER PRIMARY KEY NOT NULL, geom {shapeType}{definitions})"
        );
        return new RowAppender(database, name, ["geom", .. names]);
    }

    // GDAL's own table and triggers spare it counting millions of rows.
    private void AddCount()
    {
        database.Run("INSERT INTO gpkg_ogr_contents VALUES (?, ?)", name, count);
        void Trigger(string change, char sign) =>
            database.Execute(
                $"CREATE TRIGGER {Database.Quoted($"trigger_{change}_feature_count_{name}")} AFTER {change} ON "
                    + $"{Database.Quoted(name)} "
                    + $"BEGIN UPDATE gpkg_ogr_contents SET feature_count = feature_count {sign} 1 WHERE table_name "
                    + $"= '{name.Replace("'", "''", StringComparison.Ordinal)}'; END"
            );

        Trigger("insert", '+');
        Trigger("delete", '-');
    }

    // The standard's triggers keep the index true when a GIS edits the layer.
    private void AddIndexTriggers()
    {
        const string hasShape = "(NEW.geom NOTNULL AND NOT ST_IsEmpty(NEW.geom))";
        const string hasNone = "(NEW.geom ISNULL OR ST_IsEmpty(NEW.geom))";
        var table = Database.Quoted(name);
        var tree = Database.Quoted(indexName);
        var put =
            $"INSERT OR REPLACE INTO {tree} VALUES (NEW.fid, ST_MinX(NEW.geom), ST_MaxX(NEW.geom), "
            + $"ST_MinY(NEW.geom), ST_MaxY(NEW.geom));";
        var remove = $"DELETE FROM {tree} WHERE id = OLD.fid;";
        void Trigger(string suffix, string change, string condition, string action) =>
            database.Execute(
                $"CREATE TRIGGER {Database.Quoted($"{indexName}_{suffix}")} AFTER {change} ON {table} WHEN "
                    + $"{condition} BEGIN {action} END"
            );

        Trigger("insert", "INSERT", hasShape, put);
        Trigger("update1", "UPDATE OF geom", "OLD.fid = NEW.fid AND " + hasShape, put);
        Trigger("update2", "UPDATE OF geom", "OLD.fid = NEW.fid AND " + hasNone, remove);
        Trigger("update3", "UPDATE", "OLD.fid != NEW.fid AND " + hasShape, $"{remove} {put}");
        Trigger(
            "update4",
            "UPDATE",
            "OLD.fid != NEW.fid AND " + hasNone,
            $"DELETE FROM {tree} WHERE id IN (OLD.fid, NEW.fid);"
        );
        Trigger("delete", "DELETE", "OLD.geom NOTNULL", remove);
    }
}
