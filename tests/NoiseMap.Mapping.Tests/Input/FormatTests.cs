using System.Text;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

public class FormatTests : Loading
{
    private const string Geometry = """{"type":"LineString","coordinates":[[139.7,35.66],[139.71,35.66]]}""";
    private const string Bare = $$"""{"type":"Feature","properties":null,"geometry":{{Geometry}}}""";

    [Theory]
    [
        InlineData(Geometry, 1),
        InlineData("\uFEFF" + Bare, 1),
        InlineData($"{Bare}\n{Bare}\n", 2),
        InlineData($"\u001E{Bare}\n\u001E{Bare}\n", 2),
        InlineData($"[{Bare},]", 1)
    ]
    [InlineData(
        $$$"""{"features":[{{{Bare}}}],"crs":{"type":"EPSG","properties":{"code":6668}},"type":"FeatureCollection"}""",
        1
    )]
    public void GeoJSON_is_read_as_people_save_it(string text, int features)
    {
        foreach (
            var path in new[]
            {
                Files.Write("r.json", text),
                Files.Write("r.geojson.gz", Specimens.Gzip(Encoding.UTF8.GetBytes(text))),
                Files.Write("w.geojson", Scratch.Encode(text, "utf-16")),
            }
        )
            Assert.Equal(features, LoadFully(new() { Roads = [path] }).Files[0].PlacedCount);
    }

    [Fact]
    public void A_zip_or_a_folder_gives_each_layer_its_own_files()
    {
        Specimens.Shapefile(Files, "all/建物", Encoding.UTF8);
        Files.Write("all/道路.geojson", Collection(Line()));
        var zip = Files.Write(
            "all.zip",
            Specimens.Zip([
                .. Directory
                    .GetFiles(Files["all"])
                    .Select(path => ("../../データ\\" + Path.GetFileName(path), File.ReadAllBytes(path))),
            ])
        );
        foreach (var path in new[] { zip, Files["all"] })
        {
            var loaded = LoadFully(
                new()
                {
                    Roads = [path],
                    Buildings = [path + "#建物"],
                    Crs = "6677",
                }
            );
            Assert.Equal((1, 1), (loaded.Site.Roads.Count, loaded.Site.Buildings.Count));
            Assert.EndsWith("道路.geojson", loaded.Files[0].Source.Name, StringComparison.Ordinal);
        }
        AssertRefused(new StudySettings { Zones = [zip] }, "all.zip", "建物");
    }

    [Fact]
    public void OpenStreetMap_gives_four_layers()
    {
        string[] osm = [Files.Write("map.osm", Specimens.Osm)];
        var site = Load(
            new()
            {
                Roads = osm,
                Buildings = osm,
                Barriers = osm,
                Ground = osm,
            }
        );
        Assert.Equal(
            ("10", 30 * 1.609344, 2),
            (site.Roads.Single().Id, site.Roads[0].SpeedKmh, site.Roads[0].Line.Length)
        );
        Assert.Equal(
            (12, "school", 2),
            (site.Buildings.Single().HeightM, site.Buildings[0].Use, site.Buildings[0].Footprint.Single().Rings.Length)
        );
        Assert.Equal((3, GroundType.Grass), (site.Barriers.Single().HeightM, site.Ground.Single().Type));
        Assert.Contains("osm_feature_incomplete", Codes);
    }

    [Fact]
    public void CityGML_gives_three_layers()
    {
        string[] gml = [Files.Write("city.gml", Specimens.CityGml)];
        var site = Load(
            new()
            {
                Buildings = gml,
                Zones = gml,
                Ground = gml,
            }
        );
        Assert.Equal(
            ("b1", 8, 2, "411"),
            (
                site.Buildings.Single().Origin.Id,
                site.Buildings[0].HeightM,
                site.Buildings[0].Storeys,
                site.Buildings[0].Use
            )
        );
        Assert.Equal(
            ("EPSG:6677", Zone.None, GroundType.Grass),
            (site.Frame.Code, site.Zones.Single().Zone, site.Ground.Single().Type)
        );
    }

    [SkippableFact]
    public void A_GeoPackage_layer_is_found_by_its_kind_and_name_or_asked_for()
    {
        foreach (var (layer, name) in new[] { ("roads", "a"), ("buildings", "2020\"年"), ("buildings", "2030年") })
            Outside.Run(
                "ogr2ogr",
                ["-append", "-nln", name, Files["all.gpkg"], Repository.File($"data/sample-town/{layer}.geojson")]
            );
        var settings = new StudySettings { Roads = [Files["all.gpkg"]], Buildings = [Files["all.gpkg"]] };
        AssertRefused(settings, "2030年", "#LAYER");
        Assert.NotEmpty(Load(settings with { Buildings = [Files["all.gpkg"] + "|layername=2020\"年"] }).Buildings);
    }

    [SkippableTheory]
    [
        InlineData("shp", 6677, "-lco ENCODING=CP932"),
        InlineData("shp", 4326, "-lco ENCODING=UTF-8 -dim XYZM"),
        InlineData("shp", 3857, "-lco ENCODING=CP932"),
        InlineData("shp", 30169, "-lco ENCODING=UTF-8")
    ]
    [
        InlineData("shp.zip", 2451, "-lco ENCODING=CP932"),
        InlineData("gpkg", 32654, "-dim XYZ"),
        InlineData("gpkg", 4301, ""),
        InlineData("geojson", 3857, ""),
        InlineData("geojson", 4326, "-lco RFC7946=YES")
    ]
    [
        InlineData("geojsonl", 4326, ""),
        InlineData("fgb", 6691, ""),
        InlineData("gml", 6668, ""),
        InlineData("sqlite", 6676, ""),
        InlineData("csv", 4326, "-lco GEOMETRY=AS_WKT")
    ]
    public void The_sample_gives_one_result_in_any_format_frame_and_encoding(string extension, int code, string options)
    {
        string[] Saved(string layer)
        {
            // Left to itself PROJ picks another of Tokyo's shifts, which differ by metres.
            var shift =
                EpsgCatalog.Find(code)!.Datum == Datums.Tokyo
                    ? new[]
                    {
                        "-t_srs",
                        Outside.Run("gdalsrsinfo", ["-o", "proj4", $"EPSG:{code}"]).Trim()
                            + " +towgs84=-146.414,507.337,680.507",
                        "-a_srs",
                    }
                    : null;
            var source = Repository.File($"data/sample-town/{layer}.geojson");
            if (shift is not null)
                Outside.Run("ogr2ogr", [Files[$"{layer}-shifted.gpkg"], source, .. shift[..2]]);
            Outside.Run(
                "ogr2ogr",
                [
                    Files[$"{layer}.{extension}"],
                    shift is null ? source : Files[$"{layer}-shifted.gpkg"],
                    shift?[2] ?? "-t_srs",
                    $"EPSG:{code}",
                    .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
                ]
            );
            return [Files[$"{layer}.{extension}"]];
        }

        var clean = Load(StudySettings.FromProjectFile(Repository.File("data/sample-town")));
        var saved = Load(
            new()
            {
                Roads = Saved("roads"),
                Buildings = Saved("buildings"),
                Ground = Saved("ground"),
                Barriers = Saved("barriers"),
            }
        );
        var points = Scenes.RandomPoints(new Random(1), clean.BuildingBounds, 60);
        var move = new Reprojection(clean.Frame, saved.Frame);
        Assert.Equal(clean.Roads.Select(road => road.Name).Order(), saved.Roads.Select(road => road.Name).Order());
        Scenes.AssertClose(
            clean.DayDb(points),
            saved.DayDb([.. points.Select(point => (move.Apply(point.Position), point.HeightM))]),
            0.1
        );
    }

    [SkippableTheory]
    [InlineData("osm"), InlineData("osm.pbf")]
    public void Shibuya_gives_the_same_map_from_OpenStreetMap(string extension)
    {
        var clean = Load(District("shibuya"));
        var points = Scenes.RandomPoints(new Random(1), clean.BuildingBounds, 300);
        Scenes.AssertClose(
            clean.DayDb(points),
            (
                clean with
                {
                    Roads = Load(
                        District("shibuya") with
                        {
                            Roads = [Repository.RealData($"shibuya/roads.{extension}")],
                            // The GeoJSON copy has no tags on access, so here they are left unread too.
                            Fields = new Dictionary<string, string> { ["roads.motorcar"] = "osm_id" },
                            Buildings = [],
                        }
                    ).Roads,
                }
            ).DayDb(points),
            0.01
        );
    }

    [Fact]
    public void An_unknown_format_names_ogr2ogr() =>
        AssertRefused(new StudySettings { Roads = [Files.Write("roads.xyz9", "?")] }, "roads.xyz9", "ogr2ogr");

    [Fact]
    public void Rings_nest_by_place_and_not_by_direction()
    {
        var shape = Mapping.Input.Formats.Shape.FromRings([
            new Box(2, 2, 8, 8).Ring,
            new Box(4, 4, 5, 5).Ring,
            new Box(0, 0, 10, 10).Ring,
        ]);
        Assert.Equal([64, 1], shape.Polygons.Select(rings => new Region(rings).AreaM2));
    }
}
