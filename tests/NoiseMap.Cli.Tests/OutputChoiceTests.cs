using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

public class OutputChoiceTests : ScreeningTest
{
    [Theory]
    [InlineData("geojson", "--grid")]
    [InlineData("rasters", "--grid")]
    [InlineData("png", "--grid")]
    [InlineData("buildings", "--facades")]
    [InlineData("sections", "--sections")]
    [InlineData("xlsx", "--facades")]
    [InlineData("styles", "geopackage")]
    public void A_kind_that_yields_no_file_says_what_it_needs(string kind, string mend)
    {
        RunAtOnePoint(Line(Trunk), "--outputs", kind);

        Assert.Equal(["run.json"], Directory.GetFiles(Files["out"]).Select(Path.GetFileName));
        var warning = Assert.Single(Errors.Split('\n'), line =>
            line.StartsWith("warning [output_not_written]", StringComparison.Ordinal)
        );
        Assert.Contains($"--outputs {kind} ", warning, StringComparison.Ordinal);
        Assert.Contains(mend, warning, StringComparison.Ordinal);
    }

    [Theory, InlineData("csv"), InlineData("all"), InlineData("none")]
    public void A_word_that_yields_some_file_or_asks_for_none_is_no_fault(string kind)
    {
        RunAtOnePoint(Line(Trunk), "--outputs", kind);

        Assert.DoesNotContain("output_not_written", Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Groups_named_like_our_own_columns_get_columns_of_their_own()
    {
        static string Road(string group, int north) =>
            Line(Trunk + group, $"[[-12400,{north - 37000}],[-11600,{north - 37000}]]");
        string[] roads = [Road("", 0), Road(",'group':'ungrouped'", -40), Road(",'group':'residual'", -80)];

        RunAtOnePoint(string.Join(',', roads), "--residual-day", "41");

        Assert.Distinct(File.ReadLines(Files["out/receivers.csv"]).First().Split(','));
        var row = Result("receivers.csv")[0];
        Assert.Equal("41.00", row["laeq_day_residual"]);
        // Each of these roads lies farther from the point than the one before.
        string[] outwards = ["ungrouped", "ungrouped_2", "residual_2"];
        Assert.Equal(outwards, outwards.OrderByDescending(group => Number(row["laeq_day_" + group])));
        Assert.True(File.Exists(Files["out/results.gpkg"]));
    }

    private void RunAtOnePoint(string roads, params string[] options) =>
        Succeed([
            "run",
            "--roads",
            Layer("roads", roads),
            "--receivers",
            Points((0, 20)),
            "--crs",
            "EPSG:6677",
            .. options,
        ]);
}
