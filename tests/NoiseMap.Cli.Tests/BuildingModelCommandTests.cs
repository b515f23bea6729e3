using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

public class BuildingModelCommandTests : ToolTest
{
    private const string Kept = "building_model_of_project";

    public BuildingModelCommandTests()
    {
        Files.Write("roads.geojson", Collection(Line()));
        Files.Write("buildings.geojson", Collection(Rectangle("'height_m':15", -15, 10, 30, 10)));
    }

    private string[] Inputs =>
        ["--roads", Files["roads.geojson"], "--buildings", Files["buildings.geojson"], "--grid", "5"];

    [Theory]
    [InlineData("", "", "rows", true)]
    [InlineData("building_model = 'rows'", "", "rows", false)]
    [InlineData("building_model = 'mixed'", "", "mixed", false)]
    [InlineData("", "--building-model=mixed", "mixed", false)]
    public void A_project_that_names_no_model_keeps_rows_with_a_notice(
        string key,
        string option,
        string model,
        bool isTold
    )
    {
        var project = Files.Write(
            "noisemap.toml",
            $"roads = 'roads.geojson'\nbuildings = 'buildings.geojson'\ngrid = 20\n{key}"
        );
        Succeed(["run", project, "--outputs", "rasters", .. option.Length > 0 ? new[] { option } : []]);
        Assert.Equal(model, ModelOf("out"));
        Assert.Equal(isTold, Errors.Contains(Kept, StringComparison.Ordinal));
    }

    [Fact]
    public void A_new_project_is_mixed_and_its_report_says_what_is_ours()
    {
        Assert.Equal(0, Run("init", Path.GetDirectoryName(Files["roads.geojson"])!));
        Succeed("run", Files["noisemap.toml"], "--outputs", "report");
        Assert.Equal("mixed", ModelOf("out"));
        Assert.DoesNotContain(Kept, Errors, StringComparison.Ordinal);
        Assert.Contains("our own additions", File.ReadAllText(Files["out/report.html"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rows", 0)]
    [InlineData("paths", 2)]
    public void Compare_takes_rows_against_mixed_with_a_warning(string before, int exitCode)
    {
        string[] run = ["run", .. Inputs, "--area=-12030,-37010,-11970,-36960"];
        Assert.Equal(0, Run([.. run, "--building-model", before, "--out", Files["before"]]));
        Assert.Equal(0, Run([.. run, "--out", Files["after"]]));
        Assert.True(exitCode == Run("compare", Files["before"], Files["after"], "--out", Files["out"]), Errors);
        Assert.Contains($"building_model is {before}", Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("-12000,-36995", "in_view")]
    [InlineData("-12000,-36979.8", "shadow")]
    public void Explain_says_which_part_decided(string at, string part)
    {
        Succeed(["explain", .. Inputs, "--at", at, "--max-distance", "100"]);
        Assert.Equal(part, ReadTable(Files["out/explain.csv"])[0]["decided_by"]);
        Assert.Contains($"direct ({part})", Output, StringComparison.Ordinal);
    }

    private string? ModelOf(string folder) =>
        (string?)JsonNode.Parse(File.ReadAllText(Files[$"{folder}/run.json"]))!["settings"]!["building_model"];
}
