using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// The roads lie out of each other's reach. So the measured one must give its measurement, and the others what they
/// give uncalibrated.
/// </summary>
public class CalibrationTests : ScreeningTest
{
    private const double MeasuredDb = 66;

    [Theory]
    [InlineData("a road added in front", "", "")]
    [InlineData("a road removed in front", "", "")]
    [InlineData("a road added in front", "'id':1,", "'id':2,")]
    [InlineData("a road removed in front", "'id':1,", "'id':2,")]
    [InlineData("the road cut in two", "", "")]
    public void The_shift_stays_with_the_measured_road(string change, string first, string second)
    {
        var third = first.Length > 0 ? "'id':3," : "";
        string[] changed = change switch
        {
            "a road added in front" => [Road(first, 4000), Road(second, 2000), Road(third, 0)],
            "a road removed in front" => [Road(first, 0), Road(second, 4000)],
            _ => [Road("", 0, toX: -12100), Road("", 0, fromX: -12100), Road("", 2000)],
        };

        var (basic, scenario) = Levels([Road(first, 2000), Road(second, 0)], changed);

        var plainDb = basic["other"];
        Assert.Equal(MeasuredDb, basic["measured"], 0.011);
        Assert.Equal(MeasuredDb, scenario["measured"], 0.011);
        Assert.All(scenario.Where(point => point.Key != "measured"), point =>
            Assert.Equal(plainDb, point.Value, 0.011)
        );
    }

    [Fact]
    public void A_road_that_was_moved_is_found_by_its_id_and_else_reported()
    {
        // Moved to the far side of the point, at the same distance.
        Assert.Equal(MeasuredDb, Levels([Road("'id':'R1',", 0)], [Road("'id':'R1',", 20)]).Scenario["measured"], 0.011);

        Assert.NotEqual(MeasuredDb, Levels([Road("", 0)], [Road("", 20)]).Scenario["measured"], 1.0);
        Assert.Contains(
            "calibrated_road_missing",
            File.ReadAllText(Files["out/scenarios/changed/run.json"]),
            StringComparison.Ordinal
        );
    }

    private static string Road(string id, int north, int fromX = -12400, int toX = -11600) =>
        Line(id + Trunk, FormattableString.Invariant($"[[{fromX},{north - 37000}],[{toX},{north - 37000}]]"));

    private (Dictionary<string, double> Base, Dictionary<string, double> Scenario) Levels(
        string[] roads,
        string[] changed
    )
    {
        Dictionary<string, double> Read(string table) =>
            Result(table)
                .Where(row => row["laeq_day"].Length > 0)
                .ToDictionary(row => row["id"], row => Number(row["laeq_day"]));

        Layer("roads", roads);
        Layer("changed", changed);
        Files.Write(
            "points.csv",
            $"id,x,y,measured_day\nmeasured,-12000,-36990,{MeasuredDb}\nother,-12000,-34990,\nnew,-12000,-32990,\n"
        );
        var project = Files.Write(
            "noisemap.toml",
            """
            roads = "roads.geojson"
            receivers = "points.csv"
            crs = "EPSG:6677"
            calibrate = true
            outputs = "csv"

            [scenario.changed]
            roads = "changed.geojson"
            """
        );
        Succeed("run", project);
        return (Read("receivers.csv"), Read("scenarios/changed/receivers.csv"));
    }
}
