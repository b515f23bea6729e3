using System.Text.Json;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

public class CheckAndInitTests : ToolTest
{
    [Fact]
    public void Check_says_how_each_layer_was_read_and_leaves_a_runs_results_alone()
    {
        var roads = Files.Write(
            "roads.geojson",
            Scratch.Encode(Collection(Line(Traffic + ",'走行速度':40,'memo':1")), "shift_jis")
        );
        Succeed("run", "--roads", roads, "--grid", "100", "--outputs", "rasters");
        Succeed("check", "--roads", roads);
        Assert.All(
            ["GeoJSON, Shift_JIS", "EPSG:6677", "-12400, -37000", "← 走行速度", "not used: memo", "4,800 grid cells"],
            words => Assert.Contains(words, Output, StringComparison.Ordinal)
        );
        Assert.Contains("section_assumed", Errors, StringComparison.Ordinal);
        Assert.True(File.Exists(Files["out/laeq_day.tif"]));
    }

    [Fact]
    public void Check_lists_every_bad_and_doubtful_feature_on_the_map()
    {
        var roads = Files.Write(
            "roads.geojson",
            Collection(
                Line(Traffic + ",'speed_kmh':300"),
                Line(Street),
                Line(Traffic + ",'flow':'?x'", "[[-12000,-36900],[-12000,-36800]]")
            )
        );
        var buildings = Files.Write(
            "b.geojson",
            Collection(
                Rectangle("'height_m':5", 0, -5, 9, 9),
                Rectangle("'height_m':5", 12000, 37000, 9, 9),
                Rectangle("'height_m':5", 30, 30, 9, 9)
            )
        );
        Assert.Equal(2, Run("check", "--roads", roads, "--buildings", buildings, "--out", Files["out"]));
        var features = JsonElement
            .Parse(File.ReadAllText(Files["out/doubtful.geojson"]))
            .GetProperty("features")
            .EnumerateArray()
            .ToList();
        Assert.Equal(
            ["1 invalid_value", "1 road_through_building", "2 duplicate_road", "2 stray_feature", "3 invalid_value"],
            features
                .Select(feature =>
                {
                    var about = feature.GetProperty("properties");
                    return $"{about.GetProperty("feature")} {about.GetProperty("code")}";
                })
                .Order()
        );
        Assert.All(features, feature => Assert.Equal(JsonValueKind.Object, feature.GetProperty("geometry").ValueKind));
    }

    [Fact]
    public void Init_recognises_layers_by_their_content_and_writes_a_project_that_runs()
    {
        foreach (
            var (from, to) in new[] { ("roads", "a"), ("buildings", "b"), ("ground", "地図/c"), ("barriers", "遮音壁") }
        )
            Files.Write($"town/{to}.geojson", File.ReadAllText(Repository.File($"data/sample-town/{from}.geojson")));
        Files.Write("town/e.csv", "x,y\n-19940,-9859\n");
        Files.Write("town/f.csv", "id,aadt\nR1,20000\n");
        Files.Write("town/g.csv", "who,when\nme,now\n");
        Assert.Equal(0, Run("init", Files["town"]));
        Assert.Contains("not recognised: g.csv", Output, StringComparison.Ordinal);
        string[] expected =
        [
            "format_version = 1",
            "roads = \"a.geojson\"",
            "buildings = \"b.geojson\"",
            "ground = \"地図/c.geojson\"",
            "barriers = \"遮音壁.geojson\"",
            "receivers = \"e.csv\"",
            "traffic = \"f.csv\"",
            "grid = 10",
            "building_model = \"mixed\"",
        ];
        Assert.Equal(
            expected,
            File.ReadLines(Files["town/noisemap.toml"]).Where(line => line is not ("" or ['#', ..]))
        );
        Succeed("run", Files["town/noisemap.toml"]);
        Assert.Equal(2, Run("init", Files["town"]));
    }

    [Fact]
    public void Init_assumes_traffic_where_there_is_none_and_unpacks_a_sample_that_runs()
    {
        Files.Write("osm/x.geojson", Collection(Line("'highway':'primary'")));
        Assert.Equal((0, 0), (Run("init", Files["osm"]), Run("init", Files["town"], "--sample")));
        Succeed("run", Files["osm"], "--grid", "50");
        Assert.Contains("estimates", Output, StringComparison.Ordinal);
        Succeed("run", Files["town"], "--grid", "0");
        Assert.Equal(5, ReadTable(Files["out/receivers.csv"]).Count);
    }
}
