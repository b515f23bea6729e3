using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>Limits are those of the printed 騒音に係る環境基準 and 要請限度 tables.</summary>
public class StandardTests : ScreeningTest
{
    [Theory]
    // The near-road space of a trunk road is 15 m deep with two lanes and 20 m with more; the road counts to 50 m.
    [InlineData("national", 2, "A", 15, "70/65 75/70"), InlineData("national", 2, "A", 15.05, "60/55 70/65")]
    [InlineData("national", 3, "A", 20, "70/65 75/70"), InlineData("national", 3, "A", 20.05, "60/55 70/65")]
    [InlineData("national", 2, "B", 50, "65/60 75/70"), InlineData("national", 2, "B", 50.05, "55/45 /")]
    // A municipal road is a trunk road from four lanes.
    [InlineData("municipal", 3, "B", 5, "65/60 75/70"), InlineData("municipal", 4, "B", 5, "70/65 75/70")]
    // One lane makes a roadside area in zone C alone.
    [
        InlineData("municipal", 1, "B", 5, "55/45 65/55"),
        InlineData("municipal", 1, "C", 5, "65/60 75/70"),
        InlineData("municipal", 2, "C", 60, "60/50 /")
    ]
    [
        InlineData("municipal", 2, "第一種低層住居専用地域", 5, "60/55 70/65"),
        InlineData("municipal", 2, "準住居地域", 5, "65/60 75/70"),
        InlineData("municipal", 2, "工業専用地域", 5, "/ /")
    ]
    public void The_limits_follow_road_zone_and_distance(
        string roadClass,
        int lanes,
        string zone,
        double fromEdgeM,
        string expected
    ) =>
        Assert.Equal(
            [expected],
            LimitsAt(
                [Line($"{Traffic},'speed_kmh':50,'width_m':7,'verge_m':0,'lanes':{lanes},'road_class':'{roadClass}'")],
                zone,
                (0, 3.5 + fromEdgeM)
            )
        );

    [Fact]
    public void The_carriageways_of_a_divided_road_count_together()
    {
        // Two and two lanes make four, so 18 m from the edge is still near the road.
        string[] halves =
        [
            Line(Trunk + ",'oneway':'yes'"),
            Line(Trunk + ",'oneway':'yes'", "[[-11600,-37012],[-12400,-37012]]"),
        ];
        Assert.Equal(["70/65 75/70", "65/60 75/70"], LimitsAt(halves, "B", (0, 21.5), (0, 24)));
    }

    [Fact]
    public void At_a_corner_the_near_road_space_of_either_road_counts()
    {
        // Both points are 2 m from the side street, and 14 and 16 m from the trunk road's edge.
        string[] roads = [Line(Trunk), Line(Street + ",'road_class':'municipal'", "[[-12000,-37000],[-12000,-36800]]")];
        Assert.Equal(["70/65 75/70", "60/55 70/65"], LimitsAt(roads, "A", (5.5, 17.5), (5.5, 19.5)));
    }

    [Theory]
    [
        InlineData(70.49, 65.49, "meets_both"),
        InlineData(70.5, 65.49, "meets_night_only"),
        InlineData(70.49, 65.5, "meets_day_only"),
        InlineData(70.5, 65.5, "exceeds_both")
    ]
    public void Levels_are_rounded_to_whole_decibels_before_they_are_judged(
        double dayDb,
        double nightDb,
        string expected
    )
    {
        // Calibration sets the level exactly. The limits are 70 and 65.
        var measured = Files.Write(
            "measured.csv",
            FormattableString.Invariant($"id,x,y,measured_day,measured_night\nkerb,-12000,-36995,{dayDb},{nightDb}\n")
        );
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
            "--calibrate"
        );
        Assert.Equal(expected, Result("receivers.csv")[0]["verdict"]);
    }

    [Fact]
    public void The_limits_can_be_replaced()
    {
        var abroad = Files.Write(
            "abroad.json",
            File.ReadAllText(Path.Combine(Repository.Root, "src/NoiseMap.Acoustics/Standards/japan.json"))
                .Replace("[70, 65]", "[68, 58]", StringComparison.Ordinal)
        );
        Succeed(
            "run",
            "--roads",
            Layer("roads", Line(Trunk)),
            "--receivers",
            Points((0, 10)),
            "--crs",
            "EPSG:6677",
            "--grid",
            "0",
            "--standards",
            abroad
        );
        Assert.Equal(
            ("68", "58"),
            (Result("receivers.csv")[0]["limit_day"], Result("receivers.csv")[0]["limit_night"])
        );
    }

    private IEnumerable<string> LimitsAt(string[] roads, string zone, params (double, double)[] places)
    {
        Succeed(
            "run",
            "--roads",
            Layer("roads", roads),
            "--zones",
            Zone(zone),
            "--receivers",
            Points(places),
            "--crs",
            "EPSG:6677",
            "--grid",
            "0"
        );
        return Result("receivers.csv")
            .Select(row =>
                $"{row["limit_day"]}/{row["limit_night"]} {row["request_limit_day"]}/{row["request_limit_night"]}"
            );
    }
}
