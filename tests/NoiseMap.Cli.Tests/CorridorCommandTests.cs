using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

public class CorridorCommandTests : ToolTest
{
    // Of the point from which the test's lines are drawn, by GDAL.
    private const double MiddleLatitude = 35.6664279;

    private const string Carriageway =
        "'name':'Ring','road_class':'national','oneway':'yes','aadt':30000,'speed_kmh':60,'width_m':7,'verge_m':0";

    /// <summary>The carriageways lie at ±8 m and are 7 m wide, so the outer edges are at ±11.5 m.</summary>
    [Theory]
    [InlineData("Ring", "both", "-11.5 11.5")]
    [InlineData("Ring", "north", "11.5")]
    [InlineData("south", "north", "11.5")]
    [InlineData("south", "both", "-11.5 11.5")]
    public void A_barrier_stands_outside_the_outer_carriageways(string road, string side, string edges)
    {
        Succeed(
            "barrier",
            "--roads",
            DividedRoad(),
            "--receivers",
            Layer("points", Spot("'id':'n'", "0 22"), Spot("'id':'s'", "0 -22")),
            "--road",
            road,
            "--side",
            side,
            "--min-height",
            "1",
            "--panel",
            "100"
        );
        // The file is in degrees, of which one is 110,950 m here.
        var walls = JsonNode.Parse(File.ReadAllText(Files["out/barrier.geojson"]))!["features"]!.AsArray();
        var points = walls.SelectMany(wall => wall!["geometry"]!["coordinates"]!.AsArray());
        var north = points.Select(point => Round(2 * ((double)point![1]! - MiddleLatitude) * 110_950) / 2);
        Assert.Equal(edges.Split(' ').Select(Number), north.Distinct().Order());
    }

    /// <summary>The twin is a run with both carriageways at their capacities, which must lie on the limit.</summary>
    [Fact]
    public void Both_carriageways_have_the_capacity_of_their_corridor()
    {
        var points = Layer("points", Spot("'id':'n'", "0 16"));
        Succeed("capacity", "--roads", DividedRoad(), "--receivers", points);
        var rows = ReadTable(Files["out/capacity.csv"]);
        Assert.Equal(["north", "south"], rows.Select(row => row["id"]));
        Assert.All(rows, row => Assert.Equal(("over", "north"), (row["status_night"], row["corridor"])));
        var bothVph = rows.Sum(row => Number(row["capacity_night_vph"]));
        Assert.Equal(bothVph, Number(rows[1]["corridor_capacity_night_vph"]), bothVph / 500);

        var aadt = FormattableString.Invariant($"{30000 * Number(rows[0]["factor_night"])}");
        Assert.Equal(0, Run("run", "--roads", DividedRoad(aadt), "--receivers", points, "--out", Files["again"]));
        var level = Number(ReadTable(Files["again/receivers.csv"])[0]["laeq_night"]);
        Assert.Equal(Number(rows[0]["laeq_night"]), level, 0.03);
    }

    [Fact]
    public void The_sheet_of_a_check_lists_likely_sections_and_joins_when_it_comes_back()
    {
        const string census =
            "都道府県指定市コード,交通量調査単位区間番号,道路種別,路線番号,令和３年度調査交通量観測・非観測の別,aadt\n"
            + "13100,42230,4,318,2,58000\n13100,42240,4,318,1,47000\n13100,22010,3,318,1,9000\n13100,61660,6,441,1,8000\n";
        var roads = Layer(
            "roads",
            Way("'osm_id':11,'highway':'primary','ref':'318','oneway':'yes'", "-400 6, 400 6"),
            Way("'osm_id':12,'highway':'primary','ref':'318','oneway':'yes'", "400 -6, -400 -6"),
            Way("'osm_id':13,'highway':'residential'", "0 6, 0 300")
        );
        string[] inputs = ["--roads", roads, "--traffic", Files.Write("census.csv", census)];
        Assert.Equal(2, Run(["run", .. inputs, "--out", Files["refused"]]));
        Assert.Contains("noisemap check", Errors, StringComparison.Ordinal);

        Succeed(["check", .. inputs]);
        var sheet = ReadTable(Files["out/unjoined_roads.csv"]);
        Assert.Equal(["11", "12"], sheet.Select(row => row["for_road"]).Order());
        Assert.Equal("13100-42230 (58000/24h 非観測); 13100-42240 (47000/24h)", sheet[0]["likely_sections"]);

        // One carriageway is enough, since the census counts both.
        var filled = Files.Write(
            "sheet.csv",
            File.ReadAllText(Files["out/unjoined_roads.csv"]).Replace("\n11,,", "\n11,13100-42230,")
        );
        Assert.True(Run(["run", .. inputs, "--traffic", filled, "--grid", "50", "--out", Files["map"]]) == 0, Errors);
        Assert.Contains("非観測", Errors, StringComparison.Ordinal);
        Assert.Matches(
            @"13100-42230.*census\.csv.*11, 12.*1\.60.*58,?000",
            File.ReadAllText(Files["map/report.html"]).ReplaceLineEndings("")
        );

        var mistyped = Files.Write("mistyped.csv", "for_road,traffic_key\n11,13100-4223\n");
        Assert.Equal(2, Run(["run", .. inputs, "--traffic", mistyped, "--out", Files["refused"]]));
        Assert.Contains("mistyped.csv, row 2 (13100-4223)", Errors, StringComparison.Ordinal);
    }

    private string Layer(string name, params string[] features) => Files.Write($"{name}.geojson", Collection(features));

    private string DividedRoad(string aadt = "30000")
    {
        var fields = Carriageway.Replace("30000", aadt);
        return Layer(
            "roads",
            Way($"'id':'north',{fields}", "-100 8, 100 8"),
            Way($"'id':'south',{fields}", "100 -8, -100 -8")
        );
    }
}
