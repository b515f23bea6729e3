using System.Text.Json.Nodes;
using NoiseMap.Dispersion;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// How `air` puts its parts together. Expected values are identities of the method, or the conversions that have tests
/// of their own.
/// </summary>
public class AirCommandTests : ToolTest
{
    private static readonly string[] Backgrounds =
    [
        "--background-no2",
        "0.015",
        "--background-nox",
        "0.02",
        "--background-spm",
        "0.023",
    ];

    [Fact]
    public void A_north_wind_loads_the_south_and_no_background_is_assumed_in_silence()
    {
        var (north, south) = Air(Street) is [var first, var second, ..] ? (first, second) : default;
        Assert.True(Number(south["spm"]) > 3 * Number(north["spm"]) && Number(south["no2"]) > 3 * Number(north["no2"]));
        Assert.Equal(
            ("1.5", "", "", "not_judged"),
            (south["height_m"], south["no2_total"], south["spm_daily"], south["verdict"])
        );
        Assert.Contains("[nox_background_assumed]", Errors, StringComparison.Ordinal);
        Assert.Contains("[background_not_given]", Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void The_parts_add_up_and_are_judged_by_their_daily_values()
    {
        var row = Air(
            Street + ",'works_vpd':400",
            [.. Backgrounds, "--machines", Machines("'nox_g_h':900,'spm_g_h':40")]
        )[1];
        foreach (var (key, background) in new[] { ("no2", 0.015), ("spm", 0.023) })
        {
            var traffic = Number(row[key + "_traffic"]);
            var works = Number(row[key + "_works_traffic"]);
            var machines = Number(row[key + "_machines"]);
            Assert.True(traffic > 0 && works > 0 && machines > 0);
            Assert.Equal(Number(row[key]), traffic + works + machines, 3e-7);
            Assert.Equal(background + Number(row[key]), Number(row[key + "_total"]), 2e-7);
            Assert.Equal(100 * (works + machines) / Number(row[key + "_total"]), Number(row[key + "_works_pct"]), 0.06);
        }
        Assert.Equal(Nitrogen.No2Ppm(Number(row["nox"]), 0.02), Number(row["no2"]), 2e-7);
        Assert.Equal(DailyValues.No2Ppm(Number(row["no2"]), 0.015), Number(row["no2_daily"]), 1e-5);
        Assert.Equal("meets", row["verdict"]);
        Assert.Equal(Air(Street, Backgrounds)[1]["no2"], row["no2_traffic"]);
    }

    [Fact]
    public void One_pollutant_over_its_standard_decides_the_verdict()
    {
        var row = Air(Street, "--background-spm", "50 µg/m³")[1];
        Assert.Equal(
            ("0.0500000", "exceeds", "not_judged", "exceeds"),
            (row["spm_background"], row["spm_verdict"], row["no2_verdict"], row["verdict"])
        );
    }

    [Fact]
    public void Each_place_gets_its_worst_phase_and_not_their_sum()
    {
        var alone = Air(Street, "--machines", Machines("'nox_g_h':900,'spm_g_h':40"))[1];
        var phased = Air(
            Street,
            "--machines",
            Machines("'nox_g_h':300,'spm_g_h':10,'phase':'light'", "'nox_g_h':900,'spm_g_h':40,'phase':'heavy'")
        )[1];
        Assert.Equal((alone["no2"], alone["spm"], "heavy"), (phased["no2"], phased["spm"], phased["worst_phase"]));
    }

    [Fact]
    public void Stable_air_keeps_more_of_the_machines_exhaust_near_the_ground()
    {
        double Under(string stability) =>
            Number(
                Air(Street, "--machines", Machines("'nox_g_h':900,'spm_g_h':40"), "--stability", stability)[1][
                    "spm_machines"
                ]
            );
        Assert.True(Under("F") > 1.5 * Under("A"));
    }

    [Fact]
    public void Twice_the_traffic_in_the_future_adds_the_present_SPM_again_and_leaves_the_works_out()
    {
        var doubled = Files.Write(
            "future.geojson",
            Collection(
                Line(
                    "'light_day_vph':1800,'heavy_day_vph':200,'light_night_vph':400,'heavy_night_vph':80,'speed_kmh':50,'lanes':2,'width_m':7"
                )
            )
        );
        var present = Number(Air(Street + ",'works_vpd':400", "--future-roads", doubled)[1]["spm_traffic"]);
        var row = ReadTable(Files["out/future.csv"]).Single(row => row["pollutant"] == "spm" && row["id"] == "south");
        Assert.Equal(present, Number(row["present_added"]), 1e-7);
        Assert.Equal(present, Number(row["change"]), 2e-7);
        Assert.Contains(
            "future_roads",
            JsonNode.Parse(File.ReadAllText(Files["out/run.json"]))!["inputs"]!
                .AsArray()
                .Select(input => (string?)input!["layer"])
        );
    }

    [Fact]
    public void A_scenario_is_a_future()
    {
        var present = Number(Air(Street)[1]["spm"]);
        Succeed(
            "air",
            Files.Write(
                "noisemap.toml",
                "roads = 'roads.geojson'\nreceivers = 'points.csv'\ncrs = 'EPSG:6677'\nwind = "
                    + "'wind.csv'\n[scenario.half]\ntraffic_factor = 0.5\n"
            ),
            "--outputs",
            "csv"
        );
        Assert.Equal(
            -present / 2,
            Number(
                ReadTable(Files["out/future.csv"])
                    .Single(row => (row["future"], row["pollutant"], row["id"]) == ("half", "spm", "south"))["change"]
            ),
            2e-7
        );
    }

    [Fact]
    public void A_receiver_out_of_reach_has_no_number()
    {
        Assert.Equal("", Air(Street)[2]["no2"]);
        Assert.Contains("[receiver_out_of_reach]", Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--background-no2", "15", "15ppb")]
    [InlineData("--background-no2", "0.03", "--background-nox")]
    [InlineData("--background-spm", "0", "from 0.0001")]
    public void An_impossible_background_is_refused_with_the_mend(string option, string value, string mend)
    {
        Assert.Equal(2, Run([.. Arguments(Street), option, value, "--out", Files["out"]]));
        Assert.Contains(mend, Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void An_option_of_sound_is_taken_with_a_warning_and_changes_nothing()
    {
        Assert.Equal(Air(Street)[1], Air(Street, "--building-model", "paths")[1]);
        Assert.Contains("--building-model has no effect on air", Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_wind_nothing_is_computed()
    {
        Assert.Equal(2, Run("air", "--roads", Files.Write("roads.geojson", Collection(Line())), "--out", Files["out"]));
        Assert.Contains("--wind", Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void The_sample_gives_every_output_in_its_own_units()
    {
        Succeed("air", Repository.File("data/sample-air/noisemap.toml"), "--grid", "20");
        Assert.All(
            [
                "no2.tif",
                "spm.tif",
                "no2_change_future.tif",
                "no2_1h.tif",
                "map.png",
                "falloff.png",
                "report.html",
                "map.html",
                "noisemap.qgs",
                "one_hour.csv",
            ],
            name => Assert.True(File.Exists(Files["out/" + name]), name)
        );
        Assert.Contains("low_mg_m3", File.ReadAllText(Files["out/contours_spm.geojson"]), StringComparison.Ordinal);
        Assert.All(Directory.GetFiles(Files["out"], "*.qml"), path =>
            Assert.DoesNotContain(" dB", File.ReadAllText(path), StringComparison.Ordinal)
        );
        Assert.Contains("buildings are ignored", File.ReadAllText(Files["out/report.html"]), StringComparison.Ordinal);
    }

    private string Machines(params string[] properties) =>
        Files.Write(
            "machines.geojson",
            Collection([.. properties.Select(machine => Rectangle(machine, -20, 40, 40, 30))])
        );

    private string[] Arguments(string road) =>
        [
            "air",
            "--roads",
            Files.Write("roads.geojson", Collection(Line(road))),
            "--crs",
            "EPSG:6677",
            "--outputs",
            "csv",
            "--receivers",
            Files.Write("points.csv", "id,x,y\nnorth,-12000,-36980\nsouth,-12000,-37020\nfar,-12000,-37900\n"),
            "--wind",
            Files.Write(
                "wind.csv",
                "period,direction,frequency_pct,speed_ms\n"
                    + string.Concat(Enumerable.Range(1, 24).Select(hour => $"{hour},N,95,2\n{hour},calm,5,\n"))
            ),
        ];

    private List<Dictionary<string, string>> Air(string road, params string[] more)
    {
        Succeed([.. Arguments(road), .. more]);
        return ReadTable(Files["out/receivers.csv"]);
    }
}
