using System.Text.Json;
using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// Real QGIS opens the results. The colours expected are the palette's for the levels in receivers.csv.
/// </summary>
public class QgisProjectTests : ToolTest
{
    private const string Credit = "<b>Town</b> [% 1 + 1 %] $CURRENT_DATE & co";
    private const string Clear = "transparent";

    // Cell centres: two in the open, and one inside the house.
    private static readonly int[][] Points =
    [
        [-11955, -36985],
        [-11955, -36945],
        [-11995, -36975],
    ];
    private static readonly JsonNode Palette = JsonNode.Parse(
        File.ReadAllText(Repository.File("styles/palette.json"))
    )!;

    [SkippableFact]
    public void The_project_opens_from_a_moved_folder_and_shows_the_palette()
    {
        var moved = RunInto(
            "送付 資料",
            "--lang",
            "ja",
            "--height",
            "1.2",
            "--height",
            "4.2",
            "--credit",
            Credit,
            "--assume-traffic",
            "--roads",
            Files.Write(
                "lane.geojson",
                Collection(Line("'road_class':'local','group':'<i>\\u0001'", "[[-12400,-37300],[-11600,-37300]]"))
            ),
            "--barriers",
            Files.Write("walls.geojson", Collection(Line("'height_m':3", "[[-12050,-37010],[-12020,-37010]]"))),
            "--ground",
            Files.Write("ground.geojson", Collection(Rectangle("'ground':'grass'", -60, -40, 20, 20))),
            "--zones",
            Files.Write("zones.geojson", Collection(Rectangle("'zone':'A'", -50, 0, 100, 100))),
            "--sections",
            Files.Write("sections.geojson", Collection(Line("'id':'s'", "[[-12040,-37050],[-12040,-36950]]")))
        );
        string In(string name) => Path.Combine(moved, name);
        var bands = In("results.gpkg|layername=contours_day");
        var houses = In("results.gpkg|layername=buildings");
        var found = Probe(
            [In("noisemap.qgs")],
            [In("laeq_day.tif")],
            [In("contours_day.geojson")],
            [bands],
            [bands, In("contours.sld")],
            [houses],
            [houses, In("buildings.sld")],
            [In("results.gpkg|layername=isolines_day"), In("isolines.sld")]
        );
        var project = found["projects"]![0]!;
        var day = BandColours(In("receivers.csv"), "laeq_day");
        var night = BandColours(In("receivers.csv"), "laeq_night");
        var layers = ValidLayers(project);

        Assert.Equal(21, layers.Count);
        Assert.All(layers, layer =>
            Assert.StartsWith(moved, (string)layer.Value!["source"]!, StringComparison.Ordinal)
        );
        Assert.Equal(("EPSG:6677", true), ((string)project["crs"]!, (bool)project["view_holds_points"]!));
        Assert.Equal(["評価", "入力データ", "騒音レベル"], Texts(project["groups"]));
        Assert.NotEqual(day, night);
        Assert.Equal([.. day, Clear], Texts(layers["noisemap_laeq_day"]!["colours"]));
        Assert.Equal([.. night, Clear], Texts(layers["noisemap_contours_night"]!["colours"]));
        // A seam between two bands would let up to a quarter of the paper through.
        Assert.InRange((int)layers["noisemap_contours_day"]!["least_alpha"]!, 250, 255);
        Assert.Equal((string)Palette["levels"]![5]!, (string)layers["noisemap_laeq_day"]!["at_55_db"]!);
        Assert.Equal("昼間（dB）", (string)layers["noisemap_facades"]!["aliases"]!["laeq_day"]!);
        Assert.True((bool)layers["noisemap_isolines_day"]!["labelled"]!);

        // Each file by itself: a QML beside it, the GeoPackage's default style, and SLD.
        var files = found["layers"]!.AsArray();
        var verdict = (string)Palette[ReadTable(In("buildings.csv"))[0]["verdict"]]!;
        Assert.All(files.Take(4), file => Assert.Equal([.. day, Clear], Texts(file!["colours"])));
        Assert.All([files[4], files[5], layers["noisemap_buildings"]], file =>
            Assert.Equal([Clear, Clear, verdict], Texts(file!["colours"]))
        );

        Assert.Equal(5, project["layouts"]!.AsObject().Count);
        Assert.All(project["layouts"]!.AsObject(), layout =>
        {
            Assert.True((bool)layout.Value!["exported"]! && (bool)layout.Value["bar_linked"]!);
            Assert.All([Credit, "標準的な交通量による推計値", "ASJ RTN-Model 2013"], text =>
                Assert.Contains(text, (string)layout.Value["text"]!, StringComparison.Ordinal)
            );
        });
        Assert.Single(Texts(project["layouts"]!["昼間 地上 1.2 m"]!["legend"]), "55～60 dB");
        Assert.Equal(
            ["noisemap_isolines_day", "noisemap_footprints", "noisemap_roads", "noisemap_barriers"],
            Texts(project["layouts"]!["昼間 地上 1.2 m"]!["unheaded"])
        );
        Assert.EndsWith(Credit, (string)project["copyright"]!, StringComparison.Ordinal);
        Assert.All(layers, layer =>
            Assert.All([Texts(layer.Value!["rights"]).Single(), (string)layer.Value["attribution"]!], text =>
                Assert.StartsWith("‹b›Town", text, StringComparison.Ordinal)
            )
        );
    }

    [SkippableFact]
    public void The_project_holds_only_what_was_written()
    {
        string[] folders =
        [
            RunInto("files", "--outputs", "project,contours,buildings,receivers"),
            RunInto("cells", "--outputs", "project,rasters"),
            RunInto("no grid", "--grid", "0"),
            RunInto("nothing", "--outputs", "project"),
        ];
        Assert.Contains("has no layers", Errors, StringComparison.Ordinal);
        var projects = Probe(Array.ConvertAll(folders, folder => Path.Combine(folder, "noisemap.qgs")))[
            "projects"
        ]!.AsArray();
        Assert.Equal(
            [
                "buildings contours_day contours_night footprints receivers",
                "laeq_day laeq_night",
                "buildings facades footprints receivers roads",
                "",
            ],
            projects.Select(project =>
                string.Join(' ', ValidLayers(project!).Select(layer => layer.Key["noisemap_".Length..]).Order())
            )
        );

        var table = Path.Combine(folders[0], "receivers.csv");
        Assert.Equal(
            [.. BandColours(table, "laeq_day"), Clear],
            Texts(projects[0]!["layers"]!["noisemap_contours_day"]!["colours"])
        );
        Assert.Equal((string)Palette[ReadTable(table)[0]["verdict"]]!, Texts(projects[0]!["canvas"])[0]);
        Assert.Equal([.. BandColours(table, "laeq_day"), Clear], Texts(projects[1]!["canvas"]));
        Assert.Equal([.. BandColours(table, "laeq_night"), Clear], Texts(projects[1]!["second_canvas"]));
        Assert.Equal(
            Palette["levels"]!.AsArray().Count,
            Texts(projects[1]!["layouts"]!["Day, 1.2 m"]!["legend"]).Length
        );
        Assert.True(
            (bool)projects[2]!["view_holds_points"]! && (bool)projects[2]!["layouts"]!["Assessment"]!["exported"]!
        );
    }

    [SkippableFact]
    public void Local_metres_keep_their_scale_and_place()
    {
        Succeed(
            "run",
            "--roads",
            Files.Write("roads.geojson", In(null, Line())),
            "--crs",
            "local",
            "--area",
            "-12100,-37050,-11900,-36900",
            "--grid",
            "10",
            "--receivers",
            Receivers()
        );
        var project = Probe([Files["out/noisemap.qgs"]])["projects"]![0]!;
        Assert.True((bool)project["in_metres"]!);
        Assert.Equal(650, (double)project["layouts"]!["Day, 1.2 m"]!["scale"]!, 0.01);
        Assert.All(["noisemap_laeq_day", "noisemap_contours_day"], id =>
            Assert.Equal(
                BandColours(Files["out/receivers.csv"], "laeq_day"),
                Texts(ValidLayers(project)[id]!["colours"])[..2]
            )
        );
    }

    [SkippableFact]
    public void A_comparison_shows_the_diverging_palette()
    {
        Succeed("compare", RunInto("before", "--credit", Credit), RunInto("after", "--default", "roads.barrier_m=3"));
        Directory.Move(Files["out"], Files["比較"]);
        var project = Probe([Files["比較/compare.qgs"]])["projects"]![0]!;
        var layers = ValidLayers(project);
        var expected = BandColours(
            Files["比較/compare_receivers.csv"],
            "difference_day",
            "difference_breaks_db",
            "differences"
        );
        Assert.All(
            ["noisemap_difference_day", "noisemap_difference_day_bands", "noisemap_receivers_difference_day"],
            id => Assert.Equal([.. expected, Clear], Texts(layers[id]!["colours"]))
        );
        Assert.Contains("noisemap_roads", layers);
        Assert.Contains(Credit, (string)project["layouts"]!["Night"]!["text"]!, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("air", "en", "--grid", "50")]
    [InlineData("dust", "ja", "--grid", "50")]
    [InlineData("construction", "en", "--grid", "20")]
    [InlineData("capacity", "en")]
    [InlineData("barrier", "ja")]
    public void A_sample_gives_a_valid_package_and_a_project_that_opens_and_prints(
        string command,
        string language,
        params string[] options
    )
    {
        Succeed([command, Repository.File($"data/sample-{command}/noisemap.toml"), "--lang", language, .. options]);
        Outside.GdalScript("validate_gpkg", "--extra", "--warning-as-error", Files["out/results.gpkg"]);
        var project = Probe([Files["out/noisemap.qgs"]])["projects"]![0]!;
        Assert.NotEmpty(ValidLayers(project));
        Assert.NotEmpty(project["layouts"]!.AsObject());
        Assert.All(project["layouts"]!.AsObject(), layout =>
        {
            Assert.True((bool)layout.Value!["exported"]!, layout.Key);
            // The legend's column is 68 mm wide.
            Assert.InRange((double)layout.Value["legend_mm"]!, 20, 68);
        });
    }

    [Fact]
    public void The_same_run_gives_the_same_bytes()
    {
        var one = RunInto("one");
        var other = RunInto("other");
        Assert.All(["noisemap.qgs", "results.gpkg"], name =>
            Assert.Equal(File.ReadAllBytes(Path.Combine(one, name)), File.ReadAllBytes(Path.Combine(other, name)))
        );
    }

    private static JsonNode Probe(string[] projects, params string[][] layers) =>
        JsonNode.Parse(
            Outside.QgisScript(
                Repository.File("tests/NoiseMap.Cli.Tests/qgis_probe.py"),
                JsonSerializer.Serialize(
                    new
                    {
                        projects,
                        layers,
                        points = Points,
                    }
                )
            )
        )!;

    private static string[] Texts(JsonNode? list) => [.. list!.AsArray().Select(item => (string)item!)];

    private static JsonObject ValidLayers(JsonNode project)
    {
        var layers = project["layers"]!.AsObject();
        Assert.All(layers, layer => Assert.True((bool)layer.Value!["valid"]!, layer.Key));
        return layers;
    }

    private static string[] BandColours(
        string table,
        string column,
        string breaks = "breaks_db",
        string colours = "levels"
    ) =>
        [
            .. ReadTable(table)
                .Select(row =>
                    (string)
                        Palette[colours]![
                            Palette[breaks]!.AsArray().Count(limit => Number(row[column]) >= (double)limit!)
                        ]!
                ),
        ];

    private string Receivers() =>
        Files.Write(
            "points.csv",
            "x,y\n"
                + string.Join('\n', Points[..2].Select(point => FormattableString.Invariant($"{point[0]},{point[1]}")))
        );

    /// <summary>Runs a street with a house, and then moves the results.</summary>
    private string RunInto(string folder, params string[] options)
    {
        Succeed([
            "run",
            "--roads",
            Files.Write("roads.geojson", Collection(Line())),
            "--buildings",
            Files.Write("houses.geojson", Collection(Rectangle("'height_m':7", -10, 10, 20, 20))),
            "--receivers",
            Receivers(),
            "--facades",
            "--area",
            "-12060,-37040,-11920,-36920",
            .. options.Contains("--grid") ? [] : new[] { "--grid", "10" },
            .. options,
        ]);
        Directory.Move(Files["out"], Files[folder]);
        return Files[folder];
    }
}
