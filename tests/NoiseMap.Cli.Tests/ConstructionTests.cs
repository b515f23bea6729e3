using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// Expected levels are closed forms, or printed in the Nagano assessment where a test says so. Places are metres from
/// the middle of the usual road.
/// </summary>
public class ConstructionTests : ToolTest
{
    private const string HaulRoad =
        "'works_vpd':60,'speed_kmh':40,'lanes':1,'width_m':4,'road_class':'national','verge_m':0";

    private Dictionary<string, string> FirstReceiver => ReadTable(Files["out/receivers.csv"])[0];

    private JsonNode Boundary => JsonNode.Parse(File.ReadAllText(Files["out/run.json"]))!["boundary"]!;

    [Fact]
    public void Works_traffic_gives_the_58_dB_and_the_limits_printed_in_001()
    {
        Construct([.. Layer("roads", Line(HaulRoad)), .. Layer("receivers", Point("'measured_day':41", 0, 2))]);
        var row = FirstReceiver;
        Assert.Equal((58, 58), (Math.Round(Number(row["laeq_works"])), Math.Round(Number(row["laeq_day"]))));
        Assert.Equal(
            ("70", "meets", "75", "meets", "", ""),
            (
                row["limit_day"],
                row["verdict"],
                row["request_limit_day"],
                row["request_verdict"],
                row["laeq_existing"],
                row["la5"]
            )
        );
    }

    [Fact]
    public void Doubling_the_heavy_traffic_adds_three_decibels_to_the_measurement()
    {
        Construct([
            .. Layer("roads", Line(HaulRoad + ",'heavy_day_vph':3.75,'heavy_night_vph':9")),
            .. Layer("receivers", Point("'measured_day':68", 0, 2), Point("", 0, 2)),
        ]);
        var rows = ReadTable(Files["out/receivers.csv"]);
        Assert.Equal(
            ("3.01", "71.01", "exceeds", "meets"),
            (rows[0]["increase_db"], rows[0]["laeq_day"], rows[0]["verdict"], rows[0]["request_verdict"])
        );
        Assert.Equal(Number(rows[1]["laeq_existing"]) + 3.01, Number(rows[1]["laeq_day"]), 0.011);
    }

    [Fact]
    public void A_haul_road_adds_by_energy_though_another_road_is_heard_and_a_route_drawn_along_that_road_adds_in_proportion()
    {
        string[] Site(string route) =>
            [
                .. Layer("roads", Line(HaulRoad, route), Line()),
                .. Layer("receivers", Point("'measured_day':45", 0, 102)),
            ];
        Construct(Site("[[-12400,-36900],[-11600,-36900]]"));
        Assert.Equal(
            10 * Math.Log10(Math.Pow(10, 4.5) + Math.Pow(10, Number(FirstReceiver["laeq_works"]) / 10)),
            Number(FirstReceiver["laeq_day"]),
            0.011
        );
        Construct(Site("[[-12400,-36999],[-11600,-36999]]"));
        Assert.Equal(
            45
                + 10
                    * Math.Log10(
                        1
                            + Math.Pow(
                                10,
                                (Number(FirstReceiver["laeq_works"]) - Number(FirstReceiver["laeq_existing"])) / 10
                            )
                    ),
            Number(FirstReceiver["laeq_day"]),
            0.011
        );
    }

    [Fact]
    public void The_wall_of_another_road_screens_works_traffic_and_that_road_is_not_counted_as_works()
    {
        double WorksDb(string wall)
        {
            Construct([
                .. Layer("roads", Line(HaulRoad), Line(Street + wall, "[[-12400,-36990],[-11600,-36990]]")),
                .. Layer("receivers", Point("", 0, 20)),
            ]);
            return Number(FirstReceiver["laeq_works"]);
        }

        Construct([.. Layer("roads", Line(HaulRoad)), .. Layer("receivers", Point("", 0, 20))]);
        var aloneDb = Number(FirstReceiver["laeq_works"]);
        Assert.Equal(aloneDb, WorksDb(""), 0.1);
        Assert.InRange(WorksDb(",'barrier_m':3"), 0, aloneDb - 8);
    }

    [Theory]
    [InlineData("'unit':'excavation'", "75.00", "80.00")]
    [InlineData("'ユニット':'法面整形（掘削部）','台数':'１０台'", "82.00", "87.00")]
    [InlineData("'lwa_db':110,'delta_db':9", "82.00", "91.00")]
    [InlineData("'lwa_db':110", "82.00", "87.00")]
    [InlineData("'unit':'steel_bridge_erection','lwa_db':110", "82.00", "90.00")]
    [InlineData("'unit':'excavation','height_m':11.5", "71.99", "76.99")]
    public void A_machine_ten_metres_off_gives_the_closed_form(string properties, string laeff, string la5)
    {
        Construct([
            .. Layer("machines", Point(properties, 0, 0)),
            .. Layer("receivers", Point("'height_m':1.5", 0, 10)),
        ]);
        Assert.Equal((laeff, la5), (FirstReceiver["laeff"], FirstReceiver["la5"]));
    }

    [Fact]
    public void Phases_do_not_add_and_a_machine_without_one_works_in_each()
    {
        Construct([
            .. Layer(
                "machines",
                Point("'lwa_db':100,'phase':'第1期'", 0, 0),
                Point("'lwa_db':110,'phase':'A/B'", 0, 0),
                Point("'lwa_db':100", 0, 0)
            ),
            .. Layer("receivers", Point("'height_m':1.5", 0, 10)),
        ]);
        var row = FirstReceiver;
        Assert.Equal(
            ("75.01", "82.41", "82.41", "A/B"),
            (row["laeff_第1期"], row["laeff_a_b"], row["laeff"], row["worst_phase"])
        );
    }

    [Fact]
    public void The_boundary_is_judged_before_and_after_a_fence_and_its_plots_are_one_site()
    {
        string[] site =
        [
            .. Layer("machines", Point("'unit':'down_the_hole_hammer','height_m':1.2", 1, 0)),
            .. Layer("boundary", Rectangle("", -50, -40, 50, 50), Rectangle("", 0, -40, 50, 50)),
            .. Layer("barriers", Line("'height_m':3,'material':'防音シート'", "[[-12500,-36990],[-11500,-36990]]")),
        ];
        Construct(site);
        var overShare = Math.Pow(10, -1.84) / (Math.Sqrt(100 + 1.8 * 1.8) + 1.8 - 10);
        Assert.Equal(
            (97, "exceeds", -11999, -36990),
            (
                (double)Boundary["la5_before"]!,
                (string?)Boundary["verdict_before"],
                (double)Boundary["x_before"]!,
                (double)Boundary["y_before"]!
            )
        );
        Assert.Equal(97 + 10 * Math.Log10(overShare + 0.1), (double)Boundary["la5_after"]!, 0.01);
        Construct([.. site, "--boundary-limit", "87"]);
        Assert.Equal("meets", (string?)Boundary["verdict_after"]);
        Construct([.. site, "--boundary-height", "11.2"]);
        Assert.Equal(93.99, (double)Boundary["la5_after"]!);
    }

    [Theory]
    [InlineData("'name':'crane'", "'height_m':3", "machines.geojson, feature 1", "lwa_db")]
    [InlineData("'unit':'digger'", "'height_m':3", "machines.geojson, feature 1", "excavation")]
    [InlineData("'lwa_db':100,'count':0", "'height_m':3", "machines.geojson, feature 1", "count")]
    [InlineData("'lwa_db':100", "'height_m':3,'material':'shet'", "barriers.geojson, feature 1", "sheet or panel")]
    public void Bad_input_is_refused_by_name(string machine, string barrier, string place, string mend)
    {
        Assert.Equal(
            2,
            Run([
                "construction",
                .. Layer("machines", Point(machine, 0, 0)),
                .. Layer("barriers", Line(barrier)),
                "--out",
                Files["out"],
            ])
        );
        Assert.Contains(place, Errors, StringComparison.Ordinal);
        Assert.Contains(mend, Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void What_only_construction_refuses_stops_neither_a_check_nor_a_run()
    {
        Succeed(["check", .. Layer("machines", Point("'name':'crane'", 0, 0))]);
        Assert.Contains("neither unit nor lwa_db", Errors, StringComparison.Ordinal);
        Succeed([
            "run",
            .. Layer("roads", Line()),
            .. Layer("barriers", Line("'height_m':3,'material':'acrylic'")),
            .. Layer("receivers", Point("", 0, 10)),
            "--outputs",
            "receivers",
        ]);
        Assert.Equal(2, Run(["construction", .. Layer("roads", Line()), "--out", Files["out"]]));
        Assert.Contains("works_vpd", Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void The_sample_writes_every_product_alike_on_any_threads()
    {
        string[] sample =
        [
            "construction",
            Path.Combine(Repository.Root, "data", "sample-construction", "noisemap.toml"),
            "--grid",
            "10",
        ];
        Succeed([.. sample, "--threads", "2"]);
        Assert.All(
            [
                "laeff.tif",
                "la5.tif",
                "la5_piling.tif",
                "contours_la5.geojson",
                "la5.qml",
                "map.png",
                "report.html",
                "results.gpkg",
                "noisemap.qgs",
                "boundary_levels.csv",
            ],
            name => Assert.True(File.Exists(Files["out/" + name]), name)
        );
        var raster = File.ReadAllBytes(Files["out/la5.tif"]);
        var receivers = File.ReadAllText(Files["out/receivers.csv"]);
        Succeed([.. sample, "--threads", "1", "--outputs", "rasters,receivers"]);
        Assert.Equal(raster, File.ReadAllBytes(Files["out/la5.tif"]));
        Assert.Equal(receivers, File.ReadAllText(Files["out/receivers.csv"]));
    }

    private static string Point(string properties, int x, int y) =>
        Feature(properties, "Point", FormattableString.Invariant($"[{x - 12000},{y - 37000}]"));

    private string[] Layer(string name, params string[] features)
    {
        File.WriteAllText(Files[$"{name}.geojson"], Collection(features));
        return [$"--{name}", Files[$"{name}.geojson"]];
    }

    private void Construct(string[] args) => Succeed(["construction", .. args, "--grid", "0", "--outputs", "csv"]);
}
