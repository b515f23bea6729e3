namespace NoiseMap.Mapping.Writers.GeoPackage;

/// <summary>The table in which QGIS looks for a layer's default style.</summary>
internal sealed class StyleTable
{
    private readonly Database database;

    public StyleTable(Database database)
    {
        this.database = database;
        database.Execute(
            """
            CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256), f_table_name TEXT(256),
                f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME);
            INSERT INTO gpkg_contents (table_name, data_type, identifier, last_change, srs_id) VALUES ('layer_styles', 'attributes', 'layer_styles', '1970-01-01T00:00:00.000Z', 0);
            """
        );
    }

    public void Add(string layer, string qml, string sld) =>
        database.Run(
            "INSERT INTO layer_styles VALUES (NULL, '', '', ?, 'geom', 'NoiseMap', ?, ?, 1, '', '', NULL, "
                + "'1970-01-01T00:00:00.000Z')",
            layer,
            qml,
            sld
        );
}
