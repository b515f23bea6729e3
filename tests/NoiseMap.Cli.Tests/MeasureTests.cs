using System.Text.Json;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// Scenarios, comparisons, calibration and sections. Expected values are closed forms: sums of energy, and 10 lg of a
/// ratio of traffic.
/// </summary>
public class MeasureTests : ScreeningTest
{
    [Fact]
    public void A_tenth_of_the_traffic_takes_off_ten_decibels_and_brings_the_house_within()
    {
        Succeed("run", Project("[scenario.calm]\ntraffic_factor = 0.1"));
        Assert.Equal(0, Run("compare", Files["out"], Files["out/scenarios/calm"], "--out", Files["compared"]));
        var record = JsonElement.Parse(File.ReadAllText(Files["compared/compare.json"]));
        Assert.Equal(1, record.GetProperty("dwellings_brought_within").GetDouble());
        Assert.All(record.GetProperty("difference_day").EnumerateObject(), bound =>
            Assert.Equal(-10, bound.Value.GetDouble(), 0.011)
        );
        Assert.All(["compare_receivers.csv", "compare_buildings.csv"], name =>
            Assert.Equal(-10, Number(ReadTable(Files["compared/" + name]).Single()["difference_night"]), 0.011)
        );
    }

    [Theory]
    [
        InlineData("set = { surface = 'porous', surface_age = 1 }"),
        InlineData("set = { speed_kmh = 60 }"),
        InlineData("add_barriers = 'wall.geojson'"),
        InlineData("where = { name = 'main' }\ntraffic_factor = 0.5")
    ]
    public void A_measure_lowers_the_level(string keys)
    {
        Layer("wall", Line("'height_m':3", "[[-12200,-36996],[-11800,-36996]]"));
        Succeed("run", Project("[scenario.measure]\n" + keys));
        Assert.True(
            Number(Result("scenarios/measure/receivers.csv")[0]["laeq_day"])
                < Number(Result("receivers.csv")[0]["laeq_day"]) - 1
        );
    }

    [Theory]
    [
        InlineData("[scenario.a]\nwhere = { name = 'nowhere' }\ntraffic_factor = 2", "nowhere"),
        InlineData("[scenario.'../a']\ntraffic_factor = 2", "../a"),
        InlineData("[scenario.a]\ntrafic_factor = 2", "traffic_factor")
    ]
    public void A_mistaken_scenario_is_refused_before_anything_is_written(string scenario, string named)
    {
        Assert.Equal(2, Run("run", Project(scenario), "--out", Files["out"]));
        Assert.Contains(named, Errors, StringComparison.Ordinal);
        Assert.False(File.Exists(Files["out/run.json"]));
    }

    [Fact]
    public void A_second_road_on_the_first_adds_3_dB_and_a_wide_buffer_takes_the_house()
    {
        var project = Project("[scenario.twice]\nadd_roads = 'twin.geojson'\n[scenario.buffer]\nbuffer_m = 40");
        // Without a group of its own, it would be taken for the same road drawn twice.
        var roads = File.ReadAllText(Files["roads.geojson"]);
        Files.Write("twin.geojson", roads.Replace("\"properties\":{\"", "\"properties\":{\"group\":\"new\",\""));
        Succeed("run", project);
        Assert.Equal(
            Number(Result("receivers.csv")[0]["laeq_day"]) + 10 * Log10(2),
            Number(Result("scenarios/twice/receivers.csv")[0]["laeq_day"]),
            0.1
        );
        Assert.Equal(Result("buildings.csv").Count - 1, Result("scenarios/buffer/buildings.csv").Count);
    }

    [Fact]
    public void A_comparison_into_a_runs_folder_leaves_its_maps_alone()
    {
        Succeed("run", Project("[scenario.calm]\ntraffic_factor = 0.1"));
        var page = File.ReadAllBytes(Files["out/map.html"]);
        Succeed("compare", Files["out"], Files["out/scenarios/calm"]);
        Assert.Equal(page, File.ReadAllBytes(Files["out/map.html"]));
        Assert.True(File.Exists(Files["out/comparison/difference_day.tif"]));
    }

    [Fact]
    public void Runs_on_different_grids_are_not_compared()
    {
        Succeed("run", Project("[scenario.coarse]\ngrid = 20"));
        Assert.Equal(2, Run("compare", Files["out"], Files["out/scenarios/coarse"], "--out", Files["compared"]));
        Assert.Contains("grid is 10 in one and 20 in the other", Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_calibrated_road_and_the_residual_noise_add_up_to_the_measurement()
    {
        var measured = Files.Write("measured.csv", "id,x,y,measured_day,measured_night\nkerb,-12000,-36995,68,61\n");
        Succeed(
            "run",
            "--roads",
            Layer("roads", Line(Trunk)),
            "--receivers",
            measured,
            "--crs",
            "EPSG:6677",
            "--grid",
            "0",
            "--calibrate",
            "--residual-day",
            "60",
            "--residual-night",
            "50"
        );
        var row = Result("receivers.csv")[0];
        Assert.Equal(("68.00", "61.00", "60.00"), (row["laeq_day"], row["laeq_night"], row["laeq_day_residual"]));
        Assert.Contains("road_calibrated", Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_section_tabulates_planned_and_existing_roads_and_their_sum()
    {
        Succeed(
            "run",
            "--roads",
            Layer(
                "roads",
                Line(Trunk + ",'group':'planned'"),
                Line(Trunk + ",'group':'existing'", "[[-12400,-37150],[-11600,-37150]]")
            ),
            "--grid",
            "0",
            "--sections",
            Layer("sections", Line("'storeys':2", "[[-12000,-37040],[-12000,-36960]]")),
            "--zones",
            Zone("A")
        );
        var rows = Result("sections.csv");
        // Two sides, two places and two storeys.
        Assert.Equal(8, rows.Count);
        Assert.All(rows, row =>
        {
            Assert.Equal(
                10
                    * Math.Log10(
                        Math.Pow(10, Number(row["laeq_day_planned"]) / 10)
                            + Math.Pow(10, Number(row["laeq_day_existing"]) / 10)
                    ),
                Number(row["laeq_day"]),
                0.011
            );
            Assert.Equal(row["place"] == "road_edge" ? "70" : "60", row["limit_day"]);
        });
    }

    private string Project(string scenarios)
    {
        Layer(
            "roads",
            Line(
                Trunk.Replace("'speed_kmh':50", "'speed_kmh':80,'flow':'steady'", StringComparison.Ordinal)
                    + ",'name':'main'"
            )
        );
        Layer("buildings", Rectangle("'use':'house'", 0, 6, 10, 10));
        Points((-30, 10));
        return Files.Write(
            "noisemap.toml",
            "roads = 'roads.geojson'\nbuildings = 'buildings.geojson'\nreceivers = 'points.csv'\ncrs = "
                + "'EPSG:6677'\nfacades = true\ngrid = 10\narea = [-12060, -37060, -11940, -36940]\n"
                + scenarios
        );
    }
}
