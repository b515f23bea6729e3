using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>The expected levels are those of `run` itself, at the traffic that capacity.csv prints.</summary>
public sealed class LinkCapacityCommandTests : ToolTest
{
    private const string Shape = "'speed_kmh':50,'lanes':2,'width_m':7";

    private string Houses =>
        Files.Write(
            "houses.geojson",
            Collection(
                Rectangle("'id':'near','height_m':7", 0, 9, 10, 10),
                Rectangle("'id':'far','height_m':7", 40, -35, 10, 10)
            )
        );

    [Fact]
    public void Run_at_the_printed_capacity_meets_the_standard_on_its_edge_and_three_percent_more_exceeds()
    {
        Succeed("capacity", "--roads", Roads(1000, 200), "--buildings", Houses, "--outputs", "csv");
        var row = Assert.Single(ReadTable(Files["out/capacity.csv"]));
        var day = Number(row["capacity_day_vph"]);
        var night = Number(row["capacity_night_vph"]);
        Assert.Equal(("near", "65", "60"), (row["building_day"], row["limit_day"], row["limit_night"]));
        Assert.Equal(1000 / day, Number(row["ratio_day"]), 0.01);

        var atCapacity = Screened(day, night);
        Assert.Equal("meets_both", (string?)atCapacity["verdict"]);
        Assert.InRange((double)atCapacity["laeq_day"]!, 65.4, 65.5);
        Assert.InRange((double)atCapacity["laeq_night"]!, 60.4, 60.5);
        Assert.Equal("exceeds_both", (string?)Screened(1.03 * day, 1.03 * night)["verdict"]);
    }

    [Fact]
    public void It_writes_a_styled_layer_the_limits_and_a_report_in_which_a_name_stays_text()
    {
        Succeed("capacity", "--roads", Roads(1000, 200), "--buildings", Houses, "--json");
        var record = JsonNode.Parse(Output)!;
        Assert.Equal(
            Number(ReadTable(Files["out/capacity.csv"])[0]["factor_day"]),
            (double)record["growth_factor"]!,
            0.005
        );
        Assert.All(
            [
                "capacity.geojson",
                "capacity.qml",
                "limits.geojson",
                "limiting_buildings.geojson",
                "results.gpkg",
                "map.png",
            ],
            name => Assert.True(File.Exists(Files["out/" + name]), name)
        );
        Assert.Contains("&lt;b&gt;High", File.ReadAllText(Files["out/report.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Receivers_stand_for_dwellings_and_residual_noise_that_exceeds_is_named()
    {
        var points = Files.Write("points.geojson", Collection(Feature("'id':'P1'", "Point", "[-12000,-36920]")));
        Succeed(
            "capacity",
            "--roads",
            Roads(1000, 200),
            "--receivers",
            points,
            "--residual-night",
            "50",
            "--outputs",
            "csv"
        );
        var row = ReadTable(Files["out/capacity.csv"])[0];
        Assert.Equal(
            ("P1", "55", "others_exceed", "0", ""),
            (row["building_day"], row["limit_day"], row["status_night"], row["capacity_night_vph"], row["ratio_night"])
        );
        Assert.Contains("residual noise alone exceeds", Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_place_to_protect_it_says_what_to_give()
    {
        Assert.Equal(2, Run("capacity", "--roads", Roads(1000, 200), "--out", Files["out"]));
        Assert.Contains("--buildings", Errors, StringComparison.Ordinal);
    }

    private string Roads(double dayVph, double nightVph) =>
        Files.Write(
            "roads.geojson",
            Collection(
                Line(
                    FormattableString.Invariant(
                        $"'name':'<b>High Street','light_day_vph':{0.9 * dayVph},'heavy_day_vph':{0.1 * dayVph},'light_night_vph':{0.8 * nightVph},'heavy_night_vph':{0.2 * nightVph},{Shape}"
                    )
                )
            )
        );

    private JsonNode Screened(double dayVph, double nightVph)
    {
        Assert.True(
            Run(
                "run",
                "--roads",
                Roads(dayVph, nightVph),
                "--buildings",
                Houses,
                "--facades",
                "--grid",
                "0",
                "--out",
                Files["run"]
            ) == 0,
            Errors
        );
        return JsonNode.Parse(File.ReadAllText(Files["run/buildings.geojson"]))!["features"]!
            .AsArray()
            .Select(feature => feature!["properties"]!)
            .Single(house => (string?)house["id"] == "near");
    }
}
