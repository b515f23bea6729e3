using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>Expected counts follow from the buildings that each test draws.</summary>
public class CompareTests : ScreeningTest
{
    // Some 77 dB at the houses, far above any standard.
    private static readonly string Busy = Trunk.Replace("900", "6000", StringComparison.Ordinal);
    private static readonly string House = Rectangle("'dwellings':1", 0, 6, 10, 10);

    [Fact]
    public void Runs_that_wrote_only_tables_are_compared_without_a_web_map()
    {
        Screen("before", [House], "--outputs", "csv");
        Screen("after", [House], "--outputs", "csv");

        Succeed("compare", Files["before"], Files["after"]);

        Assert.Equal("0.00", Assert.Single(Result("compare_buildings.csv"))["difference_day"]);
        Assert.Contains("no_web_map", Errors, StringComparison.Ordinal);
        Assert.False(File.Exists(Files["out/map.html"]));
    }

    [Fact]
    public void A_new_dwelling_above_the_standard_counts_and_so_does_its_removal()
    {
        Screen("before", [House]);
        Screen("after", [House, Rectangle("'dwellings':1", 100, 6, 10, 10)]);

        Assert.Equal((0, 1, 0), Dwellings("before", "after"));
        Assert.Equal((0, 0, 1), Dwellings("after", "before"));
    }

    [Fact]
    public void A_precise_run_against_a_default_one_is_compared_with_a_warning()
    {
        Screen("before", [House]);
        Screen("after", [House], "--precise");

        Succeed("compare", Files["before"], Files["before"]);
        Assert.DoesNotContain("settings_differ", Errors, StringComparison.Ordinal);
        Succeed("compare", Files["before"], Files["after"]);
        Assert.Contains(
            "warning [settings_differ]: precise is false before and true after",
            Errors,
            StringComparison.Ordinal
        );
    }

    private void Screen(string folder, string[] buildings, params string[] options)
    {
        string[] layers = ["--roads", Layer("roads", Line(Busy)), "--buildings", Layer("buildings", buildings)];
        Assert.True(
            Run(["run", .. layers, "--facades", "--grid", "0", "--out", Files[folder], .. options]) == 0,
            Errors
        );
    }

    private (int Within, int Exceeding, int Removed) Dwellings(string before, string after)
    {
        Succeed("compare", Files[before], Files[after], "--json");
        var record = JsonNode.Parse(Output)!;
        return (
            (int)record["dwellings_brought_within"]!,
            (int)record["dwellings_newly_exceeding"]!,
            (int)record["dwellings_removed"]!
        );
    }
}
