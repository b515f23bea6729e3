using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.GeoPackage;

/// <summary>
/// Streams indexed vector layers in one frame into a new OGC GeoPackage 1.3. One thread at a time; several layers may
/// be open.
/// </summary>
internal sealed class GeoPackageWriter
{
    private const int UndefinedCartesian = -1;
    private const int FrameWithoutCode = 100_000;

    private const string Schema = """
        PRAGMA page_size = 16384;
        PRAGMA journal_mode = OFF;
        PRAGMA synchronous = OFF;
        PRAGMA foreign_keys = OFF;
        BEGIN;
        PRAGMA application_id = 0x47504B47;
        PRAGMA user_version = 10300;
        CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
            organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
        CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
            last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
            srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
        CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
            srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
        CREATE TABLE gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL,
            UNIQUE (table_name, column_name, extension_name));
        CREATE TABLE gpkg_ogr_contents (table_name TEXT NOT NULL PRIMARY KEY, feature_count INTEGER DEFAULT NULL);
        INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL), ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
        """;

    private readonly Database database;
    private readonly int srsId;
    private readonly CancellationToken cancellation;
    private readonly List<StoredLayer> layers = [];
    private StyleTable? styles;

    private GeoPackageWriter(Database database, CoordinateSystem frame, CancellationToken cancellation)
    {
        this.database = database;
        this.cancellation = cancellation;
        database.Execute(Schema);
        Register(EpsgCatalog.LonLat);
        srsId = frame.IsLocal ? UndefinedCartesian : Register(frame);
    }

    /// <summary>Those finished so far that hold anything.</summary>
    public IReadOnlyList<StoredLayer> Layers => layers;

    public static void Write(
        string path,
        CoordinateSystem frame,
        Action<GeoPackageWriter> addLayers,
        CancellationToken cancellation = default
    )
    {
        using var database = new Database(path);
        addLayers(new GeoPackageWriter(database, frame, cancellation));
        database.Execute("COMMIT");
    }

    /// <summary>The table must be finished before the package is.</summary>
    public FeatureTable Begin(string name, ShapeKind kind, LayerField[] fields) =>
        new(database, srsId, name, kind, fields, layers.Add, cancellation);

    public void Add(VectorLayer layer)
    {
        var table = Begin(layer.Name, layer.Kind, layer.Fields);
        foreach (var (shape, cells) in layer.Features)
            table.Add(shape, cells);
        table.Finish();
    }

    public void AddStyle(string layer, string qml, string sld) =>
        (styles ??= new StyleTable(database)).Add(layer, qml, sld);

    private int Register(CoordinateSystem system)
    {
        var id = system.Epsg ?? FrameWithoutCode;
        database.Run(
            "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?1, ?2, ?3, ?2, ?4, NULL)",
            system.Name,
            id,
            system.Epsg is null ? "NONE" : "EPSG",
            WktWriter.Of(system)
        );
        return id;
    }
}
