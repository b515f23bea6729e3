using System.Text.Json.Nodes;

namespace NoiseMap.Cli.Tests;

/// <summary>Expected values are the paper's equations in closed form, unless they are called printed.</summary>
public class CapacityRegressionTests : ToolTest
{
    [Fact]
    public void The_base_case_needs_no_file_and_names_the_old_standard_everywhere()
    {
        var record = Record("--distance 6 --speed 40 --standard 65");
        Assert.Equal(1053.2, (double)record["capacity_pcu_h"]!, 0.05);
        Assert.Null(record["excess_db"]);
        Assert.DoesNotContain("warning", Errors, StringComparison.Ordinal);
        Assert.All([(string)record["standard_note"]!, File.ReadAllText(Files["out/report.html"])], text =>
            Assert.Contains("old median level L50", text, StringComparison.Ordinal)
        );
        Assert.All(["section", "walls"], name =>
            Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(Files[$"out/capacity_{name}.png"])[1..4])
        );
        Assert.All(["section", "walls"], name =>
            Assert.All(ReadTable(Files[$"out/capacity_{name}.csv"]), row =>
                Assert.Equal(65, Number(row["standard_l50_db"]))
            )
        );
    }

    [Theory]
    [InlineData("en", "old median level L50", "exceeds it by 5.2 dB")]
    [InlineData("ja", "旧環境基準の中央値 L50", "超過量は 5.2 dB")]
    public void The_terminal_gives_the_excess_and_the_old_standard(string language, string standard, string excess)
    {
        Regress($"--distance 6 --volume-pcu 2000 --compare-walls 0 --lang {language}");
        Assert.All([standard, excess, "2,523", "C1", "C2", "C3"], text =>
            Assert.Contains(text, Output, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_factors_multiply_to_the_capacity()
    {
        var record = Record(
            "--lanes 4 --speed 60 --time-of-day night --wall-height 3 --from-kerb 10 --other-reduction 3 "
                + "--volume 1000 --heavy-pct 25 --compare-walls 3"
        );
        double Figure(string key) => (double)record[key]!;
        var capacity = Figure("capacity_pcu_h");
        Assert.Equal(
            (0.686, 0.559, 1.657, 2000.0),
            (Figure("speed_factor"), Figure("standard_factor"), Figure("other_factor"), Figure("traffic_noise_pcu_h"))
        );
        Assert.Equal(
            capacity,
            Figure("base_capacity_pcu_h")
                * Figure("distance_factor")
                * Figure("speed_factor")
                * Figure("standard_factor")
                * Figure("wall_factor")
                * Figure("other_factor"),
            0.003 * capacity
        );
        Assert.Equal(capacity / 2, Figure("capacity_vph"), 0.1);
        Assert.Equal(10 * Math.Log10(2000 / capacity) / 0.731, Figure("excess_db"), 0.01);
    }

    [Fact]
    public void The_sample_is_the_printed_two_lane_example()
    {
        Succeed("capacity", Path.Combine(Repository.Root, "data", "sample-regression"), "--json");
        var record = JsonNode.Parse(Output)!;
        Assert.Equal(2523, (double)record["traffic_noise_pcu_h"]!, 0.5);
        Assert.Equal([0, 0.9, 1.5, 2.4, 3], record["walls"]!.AsArray().Select(wall => (double)wall!["wall_height_m"]!));
        Assert.Equal(15, Number(ReadTable(Files["out/capacity_walls.csv"])[0]["met_beyond_m"]), 0.5);
        Assert.Equal(3, (double)record["walls"]![2]!["footway_met_up_to_m"]!, 0.25);
    }

    [Fact]
    public void Defaults_and_extrapolations_get_notices()
    {
        string[] Codes(string options) =>
            [
                .. Record(options)["notices"]!
                    .AsArray()
                    .Select(notice => ((string)notice!["code"]!).Replace("regression_", "", StringComparison.Ordinal))
                    .Where(code => code != "font_missing")
                    .Order(),
            ];
        Assert.Equal(
            ["example_traffic", "heavy_share", "height", "point", "section", "speed", "standard"],
            Codes("--compare-walls 0")
        );
        const string Stated = "--carriageway 11 --nearest-lane 3 --height 2 --volume 900 --heavy-noise-pcu 5";
        Assert.Empty(Codes($"{Stated} --from-kerb 5 --speed 50 --standard 60 --heavy-pct 5 --compare-walls 0"));
        Assert.Equal(
            [
                "distance_range",
                "heavy_flow_range",
                "heavy_share_small",
                "speed_range",
                "standard_low",
                "unused",
                "wall_range",
            ],
            Codes(
                $"{Stated} --from-kerb 80 --speed 100 --standard 50 --heavy-pct 0.1 --heavy-flow-pcu 3 "
                    + $"--compare-walls 6 --roads roads.shp"
            )
        );
        Assert.Equal(
            ["standard_high"],
            Codes($"{Stated} --from-kerb 5 --speed 50 --standard 70 --heavy-pct 5 --compare-walls 0")
        );
    }

    [Theory]
    [InlineData("--distance 0", "--distance is 0")]
    [InlineData("--distance far", "must be a number")]
    [InlineData("--speed -40", "--speed is -40")]
    [InlineData("--standard 650", "--standard is 650")]
    [InlineData("--volume 0", "--volume is 0")]
    [InlineData("--heavy-pct 120", "--heavy-pct is 120")]
    [InlineData("--lanes 6", "needs --carriageway")]
    [InlineData("--lanes 4 --carriageway 5", "--carriageway is 5")]
    [InlineData("--nearest-lane 9", "--nearest-lane is 9")]
    [InlineData("--distance 6 --from-kerb 3", "Give only one")]
    [InlineData("--standard 60 --time-of-day night", "Give only one")]
    [InlineData("--volume 100 --volume-pcu 100", "Give only one")]
    [InlineData("--distance 4 --wall-height 2", "not behind the wall")]
    [InlineData("--compare-walls 1,2,3,4,5,6,7,8,9", "1 to 8 heights")]
    [InlineData("--compare-walls 1,-2", "--compare-walls is -2")]
    public void Nonsense_is_refused_and_nothing_is_written(string options, string message)
    {
        Assert.Equal(2, Run(["capacity", "--method", "regression", .. options.Split(' '), "--out", Files["out"]]));
        Assert.Contains(message, Errors, StringComparison.Ordinal);
        Assert.False(Directory.Exists(Files["out"]));
    }

    [Fact]
    public void Its_options_are_refused_without_the_method()
    {
        Assert.Equal(2, Run("capacity", "--roads", "roads.shp", "--speed", "40"));
        Assert.Contains(
            "--speed belongs to the published regression. Add --method regression",
            Errors,
            StringComparison.Ordinal
        );
    }

    private void Regress(string options) => Succeed(["capacity", "--method", "regression", .. options.Split(' ')]);

    private JsonNode Record(string options)
    {
        Regress(options + " --json");
        return JsonNode.Parse(Output)!;
    }
}
