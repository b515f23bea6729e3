using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

public class PurposeCommandTests : ScreeningTest
{
    private const string Counted = "'light_24h':20000,'heavy_24h':2000,'speed_kmh':50,'road_class':'national'";

    /// <summary>The twin is a second run, with the alternative written into the road's fields.</summary>
    [Theory]
    [InlineData("survey", "", "steady_flow", ",'flow':'non_steady'")]
    [InlineData("survey", "", "porous_surface", ",'surface':'dense'")]
    [InlineData("survey", "", "survey_surface_age", ",'surface_age':5")]
    [InlineData("forecast", "", "non_steady_flow", ",'flow':'steady'")]
    [InlineData("forecast", "", "dense_surface", ",'surface':'porous','surface_age':3")]
    [InlineData("forecast", ",'surface':'porous'", "forecast_surface_age", ",'surface_age':3")]
    public void A_premise_is_worth_what_its_alternative_changes(
        string purpose,
        string fields,
        string premise,
        string alternative
    )
    {
        var otherwise = RunRoad(Counted + fields + alternative, "out", "--purpose", purpose);
        var taken = RunRoad(Counted + fields, "out", "--purpose", purpose);

        var worth = taken["premises"]!.AsArray().Single(entry => (string?)entry!["premise"] == premise)!;
        Assert.Equal(purpose, (string?)taken["purpose"]);
        Assert.Equal(Level(taken, "day") - Level(otherwise, "day"), (double)worth["day_db"]!, 0.016);
        Assert.Equal(Level(taken, "night") - Level(otherwise, "night"), (double)worth["night_db"]!, 0.016);
        Assert.DoesNotContain(otherwise["premises"]!.AsArray(), entry => (string?)entry!["premise"] == premise);
    }

    [Fact]
    public void The_summary_and_the_report_state_the_purpose_and_its_worth()
    {
        RunRoad(Counted, "out");
        foreach (var text in new[] { Output, File.ReadAllText(Files["out/report.html"]) })
        {
            Assert.Contains("survey, with roads as they are found today", text, StringComparison.Ordinal);
            Assert.Matches(@"steady flow against non-steady, -\d\.\d dB", text);
        }
    }

    [Theory]
    [InlineData(Counted, "survey", false)]
    [InlineData(Counted, "forecast", true)]
    [InlineData(Street, "survey", true)]
    public void Compare_warns_where_the_purposes_came_out_differently(string before, string purposeAfter, bool warns)
    {
        RunRoad(before, "before");
        RunRoad(before, "after", "--purpose", purposeAfter);
        Succeed("compare", Files["before"], Files["after"]);
        var record = File.ReadAllText(Files["out/compare.json"]);
        Assert.Equal(warns, record.Contains("settings_differ", StringComparison.Ordinal));
    }

    [Fact]
    public void A_shard_without_a_purpose_is_merged_with_the_premises_that_it_had()
    {
        var roads = Layer("roads", Line(Counted));
        string[] run = ["run", "--roads", roads, "--receivers", Points((0, 20)), "--purpose=1.0.0"];
        Assert.Equal(0, Run([.. run, "--shard=0/1", "--out", Files["shard"]]));
        var stored = JsonNode.Parse(File.ReadAllText(Files["shard/shard.json"]))!;
        Assert.True(stored["settings"]!.AsObject().Remove("purpose"));
        Files.Write("shard/shard.json", stored.ToJsonString());

        Succeed("merge", Files["shard"]);
        var merged = JsonNode.Parse(File.ReadAllText(Files["out/run.json"]))!;
        Assert.Equal(0, (int)merged["counts"]!["tiles_computed"]!);
        Assert.Equal(Level(RunRoad(Counted, "twin", "--purpose=forecast"), "day"), Level(merged, "day"));
    }

    private static double Level(JsonNode record, string period) => (double)record["levels"]![$"laeq_{period}"]!["max"]!;

    private JsonNode RunRoad(string fields, string folder, params string[] options)
    {
        string[] inputs = ["--roads", Layer("roads", Line(fields)), "--receivers", Points((0, 20))];
        Assert.True(
            Run(["run", .. inputs, "--outputs=receivers,report", "--out", Files[folder], .. options]) == 0,
            Errors
        );
        return JsonNode.Parse(File.ReadAllText(Files[$"{folder}/run.json"]))!;
    }
}
