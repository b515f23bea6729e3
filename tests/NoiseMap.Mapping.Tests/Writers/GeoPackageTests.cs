using System.Globalization;
using Microsoft.Data.Sqlite;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers.GeoPackage;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Writers;

/// <summary>GDAL and SQLite judge the file, and the run's other files its content.</summary>
public class GeoPackageTests : Loading
{
    private const string Package = "out/results.gpkg";

    [SkippableFact]
    public void A_run_gives_a_valid_package_that_agrees_with_its_other_files()
    {
        const string name = "x'); DROP TABLE roads; --";
        var result = NoiseStudy.Run(
            Roads(
                Line(Street + ",'group':'a\\\"b','name':'x\\u0027); DROP TABLE roads; --'"),
                Line(Street + ",'group':'A\\\"B'", "[[-12400,-37100],[-11600,-37100]]")
            ) with
            {
                Buildings = Layer("buildings", Rectangle("'id':'007','storeys':2", 0, 20, 10, 10)),
                Barriers = Layer("barriers", Line("'height_m':3", "[[-12050,-36990],[-12020,-36990]]")),
                Ground = Layer("ground", Rectangle("'ground':'grass'", 20, 20, 30, 30)),
                Zones = Layer("zones", Rectangle("'zone':'A'", -50, 0, 100, 100)),
                Sections = Layer("sections", Line("'id':'s'", "[[-11960,-37050],[-11960,-36950]]")),
                Receivers = [Files.Write("points.csv", "x,y\n-11955,-36985\n")],
                Area = "-12060,-37020,-11940,-36940",
                GridM = 10,
                HeightsM = [1.2, 4.2],
                Facades = true,
            }
        );
        Assert.DoesNotContain("facades.geojson", result.Files);
        Outside.GdalScript("validate_gpkg", "--extra", "--warning-as-error", Files[Package]);
        Assert.Equal(
            "barriers buildings contours_day contours_day_4.2m contours_night contours_night_4.2m facades "
                + "ground isolines_day isolines_day_4.2m isolines_night isolines_night_4.2m receivers roads sections "
                + "zones",
            string.Join(' ', Query("SELECT table_name FROM gpkg_contents WHERE data_type = 'features' ORDER BY 1"))
        );
        Assert.Contains(
            "ID[\"EPSG\",6677]]",
            Outside.Run("ogrinfo", ["-so", Files[Package], "facades"]),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "POINT (-11955 -36985)",
            Outside.Run("ogrinfo", ["-spat", "-11956", "-36986", "-11954", "-36984", Files[Package], "receivers"]),
            StringComparison.Ordinal
        );
        Assert.Equal([result.Counts["facade_points"]], Query("SELECT COUNT(*) FROM facades WHERE building = '007'"));
        Assert.Equal([name], Query("SELECT name FROM roads WHERE light_day_vph = 900 AND name NOT NULL"));

        var csv = File.ReadAllLines(Files["out/buildings.csv"]);
        Assert.Equal(csv[0].Split(',')[..12], Query("SELECT name FROM pragma_table_info('buildings')")[2..14]);
        Assert.Equal(
            [double.Parse(csv[1].Split(',')[1], CultureInfo.InvariantCulture)],
            Query("SELECT laeq_day FROM buildings")
        );
        Assert.Equal(
            ["integer text real"],
            Query("SELECT typeof(limit_day) || ' ' || typeof(verdict) || ' ' || typeof(height_m) FROM buildings")
        );
        var area = Outside
            .Run(
                "ogr2ogr",
                [
                    "-f",
                    "CSV",
                    "/vsistdout/",
                    Files[Package],
                    "-dialect",
                    "SQLite",
                    "-sql",
                    "SELECT SUM(ST_Area(geom)), 0 FROM contours_day",
                ]
            )
            .Split('\n')[1]
            .Split(',')[0];
        // 12 by 8 cells, less the one under the building.
        Assert.Equal(9500, double.Parse(area.Trim('"'), CultureInfo.InvariantCulture), 1e-6);
    }

    [Fact]
    public void Without_facades_buildings_have_an_id_and_a_height()
    {
        NoiseStudy.Run(
            Roads() with
            {
                Buildings = Layer("buildings", Rectangle("'id':'a','height_m':9", 0, 20, 10, 10)),
                Outputs = ["geopackage"],
            }
        );
        Assert.Equal(["fid", "geom", "id", "height_m"], Query("SELECT name FROM pragma_table_info('buildings')"));
        Assert.Equal([9.0], Query("SELECT height_m FROM buildings WHERE id = 'a'"));
    }

    /// <summary>
    /// The counts fill a node, a level and a batch exactly and by one more. A scan of all points is the twin.
    /// </summary>
    [
        Theory,
        InlineData(1),
        InlineData(51),
        InlineData(52),
        InlineData(256),
        InlineData(2601),
        InlineData(2602),
        InlineData(104_448),
        InlineData(104_449)
    ]
    public void The_packed_index_is_sound_and_finds_what_a_scan_finds(int count)
    {
        var random = new Random(count);
        var points = Enumerable
            .Range(0, count)
            .Select(i => i == 0 ? new Vec2(500, 500) : new Vec2(random.Next(1000) + 0.1, random.Next(1000) + 0.1))
            .ToList();
        WritePoints(CoordinateSystem.Local, points);
        Assert.Equal(["ok"], Query("SELECT rtreecheck('rtree_points_geom')"));
        Assert.Equal([(long)count], Query("SELECT COUNT(*) FROM points"));
        var expected = points
            .Index()
            .Where(entry => new Box(300.5, 400.5, 600.5, 700.5).Contains(entry.Item))
            .Select(entry => (object)(entry.Index + 1L));
        Assert.Equal(
            expected,
            Query(
                "SELECT id FROM rtree_points_geom WHERE maxx >= 300.5 AND minx <= 600.5 AND maxy >= 400.5 AND "
                    + "miny <= 700.5 ORDER BY id"
            )
        );
        Assert.Equal(
            [0L],
            Query("SELECT COUNT(*) FROM points JOIN rtree_points_geom ON id = fid WHERE x < minx OR x > maxx")
        );
    }

    [SkippableFact]
    public void A_GIS_can_edit_a_layer_and_the_index_follows()
    {
        WritePoints(CoordinateSystem.Local, [.. Enumerable.Range(0, 200).Select(i => new Vec2(i, i))]);
        Outside.GdalScript("validate_gpkg", Files[Package]);
        Outside.Run("ogrinfo", [Files[Package], "-sql", "DELETE FROM points WHERE fid > 20"]);
        Assert.Equal(
            ["ok 20"],
            Query("SELECT rtreecheck('rtree_points_geom') || ' ' || COUNT(*) FROM rtree_points_geom")
        );
        Assert.Equal([20L], Query("SELECT feature_count FROM gpkg_ogr_contents"));
    }

    /// <summary>PROJ must find our text and the EPSG code to be the same place, within 1 cm.</summary>
    [
        SkippableTheory,
        InlineData(6677, 139.7, 35.7),
        InlineData(2154, -3.4, 47.7),
        InlineData(28992, 4.9, 52.4),
        InlineData(2056, 8.5, 47.4),
        InlineData(3035, 9, 50)
    ]
    public void A_frame_without_a_code_is_stated_in_full(int epsg, double longitude, double latitude)
    {
        var frame = EpsgCatalog.Find(epsg)!;
        var point = new Reprojection(EpsgCatalog.LonLat, frame).Apply(new(longitude, latitude));
        WritePoints(frame with { Epsg = null, Name = "own" }, [point]);
        var row = Outside
            .Run(
                "ogr2ogr",
                ["-f", "CSV", "/vsistdout/", Files[Package], "-t_srs", $"EPSG:{epsg}", "-lco", "GEOMETRY=AS_XY"]
            )
            .Split('\n')[1];
        Scenes.AssertClose(
            [point.X, point.Y],
            row.Split(',')[..2].Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
            0.01
        );
    }

    private void WritePoints(CoordinateSystem frame, List<Vec2> points)
    {
        Directory.CreateDirectory(Files["out"]);
        GeoPackageWriter.Write(Files[Package], frame, package =>
            package.Add(
                VectorLayer.Of(
                    "points",
                    ShapeKind.Point,
                    points,
                    point => point,
                    new Column<Vec2>("x", "x", "x", point => point.X)
                )
            )
        );
    }

    private List<object> Query(string sql)
    {
        using var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = Files[Package], Pooling = false }.ToString()
        );
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        using var reader = command.ExecuteReader();
        List<object> values = [];
        while (reader.Read())
            values.Add(reader.GetValue(0));
        return values;
    }
}
