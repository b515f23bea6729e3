using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>The twin of a design is `run` itself, which reads the written barrier back.</summary>
public class BarrierCommandTests : ToolTest
{
    private const string Busy =
        "'id':'main','name':'国道1号','road_class':'national','light_day_vph':2400,'heavy_day_vph':500,'light_night_vph':600,'heavy_night_vph':300,'speed_kmh':60,'lanes':2,'width_m':7,'verge_m':1";
    private const string Along = "--along=-12060,-36995,-11940,-36995";

    private JsonNode Record => JsonNode.Parse(File.ReadAllText(Files["out/run.json"]))!;

    [Theory]
    [
        InlineData("EPSG:6677", ""),
        InlineData("local", ""),
        InlineData("EPSG:6677", ",'structure':'embankment','height_m':3"),
        InlineData("EPSG:6677", ",'structure':'viaduct','height_m':6")
    ]
    public void A_run_finds_the_same_levels_and_no_panel_can_be_a_step_lower(string crs, string structure)
    {
        string[] site =
        [
            "--crs",
            crs,
            "--roads",
            Files.Write("roads.geojson", In(null, Line(Busy + structure, "[[-12060,-37003],[-11940,-36997]]"))),
            "--receivers",
            Files.Write(
                "points.csv",
                "id,x,y,height_m\na,-12020,-36989,7.2\nb,-11990,-36988,7.2\nc,-11975,-36985,4.2\n"
            ),
        ];
        Succeed(["barrier", .. site, "--road=国道１号", "--side=left", "--panel=20", "--outputs=tables"]);
        var designed = ReadTable(Files["out/barrier_targets.csv"]);
        Assert.Contains(designed, row => row["status"] == "protected");
        List<Dictionary<string, string>> Levels(string barrier) =>
            Checked([.. site, "--outputs=receivers"], barrier, "receivers.csv");

        var run = Levels(Files["out/barrier.geojson"]);
        Assert.Equal(
            designed.Select(row => (row["laeq_day"], row["laeq_night"], "meets_both")),
            run.Select(row => (row["laeq_day"], row["laeq_night"], row["verdict"]))
        );
        Assert.All(EachPanelLower(), lower => Assert.Contains(Levels(lower), row => row["verdict"] != "meets_both"));
    }

    [Fact]
    public void The_dwellings_of_a_run_are_those_of_the_design_and_of_its_curve()
    {
        string[] site = [Repository.File("data/sample-barrier/noisemap.toml")];
        Succeed(["barrier", .. site, "--panel=40"]);
        Assert.Contains("barrier_open_at_streets", Errors, StringComparison.Ordinal);
        int Exceeding(string barrier) =>
            Checked([.. site, "--grid=0", "--outputs=buildings"], barrier, "buildings.csv").Count > 0
            && JsonNode.Parse(File.ReadAllText(Files["check/run.json"]))!["counts"] is { } counts
                ? (int)counts["dwellings_assessed"]! - (int)counts["dwellings_meets_both"]!
                : -1;

        var dwellings = Record["targets"]!["dwellings"]!;
        var curve = ReadTable(Files["out/barrier_curve.csv"]);
        var left = (int)dwellings["exceeding_after"]!;
        Assert.InRange(left, 1, (int)dwellings["exceeding_before"]! - 10);
        Assert.Equal(left, Exceeding(Files["out/barrier.geojson"]));
        Assert.All(EachPanelLower(), lower => Assert.True(Exceeding(lower) > left));
        Assert.Contains(ReadTable(Files["out/barrier_unprotected.csv"]), row =>
            row["id"] == "B16" && row["cause"] == "upper_storey"
        );
        Assert.Equal(
            (0, (int)dwellings["chosen"]! - left),
            (Number(curve[0]["area_m2"]), Number(curve[^1]["dwellings_meeting"]))
        );
        Assert.All(curve.Zip(curve.Skip(1)), pair =>
            Assert.All(["area_m2", "dwellings_meeting"], key =>
                Assert.True(Number(pair.First[key]) < Number(pair.Second[key]))
            )
        );
        Assert.All(["barrier_side.png", "barrier_curve.png", "report.html", "results.gpkg"], name =>
            Assert.True(File.Exists(Files["out/" + name]), name)
        );
    }

    [Fact]
    public void Openings_and_the_limits_of_height_are_kept()
    {
        var line = Files.Write("line.geojson", Collection(Line("", "[[-12060,-36995],[-11940,-36995]]")));
        var gate = Files.Write("gate.geojson", Collection(Rectangle("", 40, 0, 4, 10)));
        Design("--along", line, "--openings=10-15", "--openings", gate, "--max-height=3.2", "--min-height=1");
        var panels = ReadTable(Files["out/barrier_panels.csv"]);
        Assert.Equal(
            [("10.00", "15.00"), ("100.00", "104.00")],
            panels
                .Zip(panels.Skip(1), (one, next) => (one["to_m"], next["from_m"]))
                .Where(joint => joint.Item1 != joint.Item2)
        );
        Assert.All(panels, panel => Assert.InRange(Number(panel["height_m"]), 1, 3));
        Assert.Contains(Record["inputs"]!.AsArray(), input => (string?)input!["layer"] == "openings");
    }

    [Fact]
    public void Protect_picks_by_id_or_by_area()
    {
        string[] Chosen(params string[] options)
        {
            Design([Along, .. options]);
            return [.. ReadTable(Files["out/barrier_targets.csv"]).Select(row => row["id"])];
        }

        Assert.Equal(["west", "east"], Chosen());
        Assert.Equal(["east", "opposite"], Chosen("--protect=east,opposite"));
        Assert.Equal(
            ["west"],
            Chosen("--protect", Files.Write("area.geojson", Collection(Rectangle("", -30, 5, 25, 30))))
        );
    }

    [Fact]
    public void Absorptive_panels_need_less_area()
    {
        Design(Along, "--panel=5");
        var bareM2 = (double)Record["area_m2"]!;
        Design(Along, "--panel=5", "--panel-absorption=0.8");
        Assert.InRange((double)Record["area_m2"]!, 1, bareM2 - 1);
    }

    [Theory]
    [
        InlineData("--along"),
        InlineData("--along", Along, "--road=main"),
        InlineData("nowhere", "--road=nowhere"),
        InlineData("--side", "--road=main", "--side=east"),
        InlineData("X1,Y1", "--along=1,2,3")
    ]
    [
        InlineData("within reach", "--along=5000,5000,5100,5000"),
        InlineData("nobody", Along, "--protect=nobody"),
        InlineData("FROM-TO", Along, "--openings=30-20"),
        InlineData("FROM-TO", Along, "--openings=500-510")
    ]
    [
        InlineData("Nothing is left", Along, "--openings=0-120"),
        InlineData("--max-height", Along, "--max-height=0.2"),
        InlineData("--min-height", Along, "--min-height=9"),
        InlineData("nothing to protect", Along, "--protect=receivers")
    ]
    [InlineData("past the limit", "--road=main", "--panel=1"), InlineData("missing.geojson", "--along=missing.geojson")]
    public void Bad_input_is_refused_with_its_mend(string named, params string[] options)
    {
        Assert.Equal(2, Run([.. Street(), .. options, "--out", Files["out"]]));
        Assert.Contains(named, Errors, StringComparison.Ordinal);
        Assert.False(File.Exists(Files["out/barrier.geojson"]));
    }

    private string[] Street() =>
        [
            "barrier",
            "--roads",
            Files.Write("roads.geojson", Collection(Line(Busy))),
            "--outputs=tables",
            "--buildings",
            Files.Write(
                "houses.geojson",
                Collection(
                    Rectangle("'id':'west','height_m':6", -20, 12, 9, 8),
                    Rectangle("'id':'east','height_m':6", 5, 13, 9, 8),
                    Rectangle("'id':'opposite','height_m':6", 0, -20, 9, 8),
                    Rectangle("'id':'past','height_m':6", 70, 12, 9, 8)
                )
            ),
        ];

    private void Design(params string[] options) => Succeed([.. Street(), .. options]);

    private List<Dictionary<string, string>> Checked(string[] site, string barrier, string table)
    {
        Assert.True(Run(["run", .. site, "--barriers", barrier, "--out", Files["check"]]) == 0, Errors);
        return ReadTable(Files["check/" + table]);
    }

    private IEnumerable<string> EachPanelLower()
    {
        var barrier = JsonNode.Parse(File.ReadAllText(Files["out/barrier.geojson"]))!;
        return Enumerable
            .Range(0, barrier["features"]!.AsArray().Count)
            .Select(panel =>
            {
                var lower = barrier.DeepClone();
                var fields = lower["features"]![panel]!["properties"]!;
                fields["height_m"] = (double)fields["height_m"]! - 0.5;
                return Files.Write($"lower{panel}.geojson", lower.ToJsonString());
            });
    }
}
