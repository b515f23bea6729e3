using System.IO.Compression;
using System.Text.Json;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>Counts are worked out in the comments. Levels are compared with those of listed receivers.</summary>
public class BuildingAssessmentTests : ScreeningTest
{
    private static readonly string[] Verdicts =
    [
        "meets_both",
        "meets_day_only",
        "meets_night_only",
        "exceeds_both",
        "no_standard",
        "no_level",
    ];

    [Fact]
    public void Party_walls_have_points_only_above_the_lower_neighbour()
    {
        // A 10 m wall has 2 points. "low": 3 walls on 1 storey. "tall": 3 walls on 3 storeys, and the party wall on 2.
        Screen(
            Trunk,
            Rectangle("'id':'low','storeys':1,'height_m':3", 0, 10, 10, 10),
            Rectangle("'id':'tall','storeys':3,'height_m':9", 10, 10, 10, 10)
        );
        Assert.Equal((6, 22), (PointsOf("low"), PointsOf("tall")));
    }

    [Fact]
    public void Courtyards_round_towers_and_narrow_gaps_have_points()
    {
        var circle = string.Join(
            ',',
            Enumerable
                .Range(0, 65)
                .Select(i =>
                    FormattableString.Invariant(
                        $"[{-11900 + 8 * Math.Cos(i % 64 * Math.PI / 32):F3},{-36970 + 8 * Math.Sin(i % 64 * Math.PI / 32):F3}]"
                    )
                )
        );
        const string court =
            "[[[-12100,-36990],[-12070,-36990],[-12070,-36960],[-12100,-36960],[-12100,-36990]],[[-12090,-36980],[-12090,-36970],[-12080,-36970],[-12080,-36980],[-12090,-36980]]]";
        var rows = Screen(
            Trunk,
            Feature("'id':'tower','storeys':1", "Polygon", $"[[{circle}]]"),
            Feature("'id':'court','storeys':1", "Polygon", court),
            Rectangle("'id':'left','storeys':1", 0, 10, 10, 10),
            Rectangle("'id':'right','storeys':1", 11, 10, 10, 10),
            Rectangle("'id':'far','storeys':1", 0, 900, 10, 10)
        );
        // 50 m round the tower; 120 m outside and 40 m inside the court; all four walls of a house 1 m from the next.
        Assert.Equal((10, 32, 8), (PointsOf("tower"), PointsOf("court"), PointsOf("left")));
        Assert.All(rows, row =>
            Assert.Equal(
                row["id"] == "far" ? (true, "out_of_reach") : (false, ""),
                (row["laeq_day"] == "", row["reason"])
            )
        );
    }

    [Theory]
    [InlineData("rows", "0"), InlineData("paths", "1")]
    public void A_facade_gets_the_incident_sound(string model, string reflections)
    {
        var roads = Layer("roads", Line(Trunk));
        Succeed("run", "--roads", roads, "--receivers", Points((2.5, 9)), "--crs", "EPSG:6677", "--grid", "0");
        var freeDb = Number(Result("receivers.csv")[0]["laeq_day"]);
        Succeed(
            "run",
            "--roads",
            roads,
            "--buildings",
            Layer("buildings", Rectangle("'storeys':1,'height_m':4", 0, 10, 10, 10)),
            "--facades",
            "--grid",
            "0",
            "--building-model",
            model,
            "--reflections",
            reflections
        );
        Assert.Equal(freeDb, Number(Result("buildings.csv")[0]["laeq_day"]), 0.1);
    }

    [Theory]
    // 20 m × 14 m × 5 storeys is 1,400 m², or 20 flats of 70 m².
    [
        InlineData("'use':'共同住宅','storeys':5", "20 flats yes"),
        InlineData("'use':'412','storeys':5,'dwellings':7", "7 flats no"),
        InlineData("'use':'411','storeys':2", "1 house yes")
    ]
    [
        InlineData("'use':'office','storeys':5", "0 not_residential yes"),
        InlineData("'use':'小学校','storeys':3", "0 sensitive yes"),
        InlineData("'storeys':5", "20 unknown yes")
    ]
    public void Dwellings_come_from_fields_or_from_use_and_size(string properties, string expected) =>
        Assert.Equal(
            [expected],
            Screen(Trunk, Rectangle(properties, 0, 10, 20, 14))
                .Select(row => $"{row["dwellings"]} {row["kind"]} {row["dwellings_estimated"]}")
        );

    [Fact]
    public void Flats_at_the_back_are_not_judged_by_the_front()
    {
        // The block is 60 m by 10 m, so 3/7 of its walls face the busy road, and as many face away.
        var block = Screen(
            Trunk.Replace("900", "4000", StringComparison.Ordinal),
            Rectangle("'dwellings':28,'storeys':2,'height_m':9", 0, 6, 60, 10)
        )[0];
        Assert.Equal("28", block["dwellings_assessed"]);
        Assert.InRange(Number(block["meets_both"]), 12, 16);
        Assert.NotEqual("meets_both", block["verdict"]);
    }

    [Theory]
    [InlineData(Trunk), InlineData(Trunk + ",'structure':'viaduct','height_m':12")]
    public void The_flats_assessed_are_those_within_fifty_metres_however_loud(string road) =>
        // Points up to y = 53.5 count: the front and 8 of 16 on each side, which is half the wall.
        Assert.Equal(
            "20",
            Screen(road, Rectangle("'dwellings':40,'storeys':2", 0, 13, 10, 80))[0]["dwellings_assessed"]
        );

    [Theory]
    [InlineData(1), InlineData(2), InlineData(3)]
    public void Every_breakdown_adds_up_to_the_total(int seed)
    {
        var random = new Random(seed);
        string[] uses = ["house", "apartments", "office", "school", "yes"];
        var buildings = Enumerable
            .Range(0, 40)
            .Select(i =>
                Rectangle(
                    $"'use':'{uses[random.Next(5)]}','storeys':{random.Next(1, 6)}",
                    i % 8 * 20 + 6,
                    i / 8 * 18 + 6,
                    random.Next(4, 21),
                    random.Next(4, 19)
                )
            );
        Succeed(
            "run",
            "--roads",
            Layer(
                "roads",
                Line(Trunk + ",'name':'a'"),
                Line(Street + ",'name':'b'", "[[-12000,-37000],[-12000,-36800]]")
            ),
            "--buildings",
            Layer("buildings", [.. buildings]),
            "--zones",
            Layer("zones", Rectangle("'zone':'A'", 0, 0, 50, 200), Rectangle("'zone':'工業専用地域'", 90, 0, 30, 200)),
            "--facades",
            "--grid",
            "0",
            "--outputs",
            "csv"
        );
        var summary = Result("summary.csv");
        var total = Result("buildings.csv").Sum(row => Number(row["dwellings_assessed"]));
        Assert.True(total > 20);
        Assert.All(summary, row =>
            Assert.Equal(Number(row["dwellings"]), Verdicts.Sum(verdict => Number(row[verdict])))
        );
        Assert.All(summary.GroupBy(row => row["breakdown"]), rows =>
            Assert.Equal(total, rows.Sum(row => Number(row["dwellings"])))
        );
        Assert.All(Verdicts, verdict =>
            Assert.Single(
                summary
                    .GroupBy(row => row["breakdown"])
                    .Select(rows => rows.Sum(row => Number(row[verdict])))
                    .Distinct()
            )
        );
    }

    [Fact]
    public void Users_text_stays_text()
    {
        var rows = Screen(
            Trunk.Replace("900", "4000", StringComparison.Ordinal) + ",'name':'<script>go()</script>'",
            Rectangle("'id':'=1+1','use':'house'", 0, 6, 10, 10)
        );
        Assert.Equal("'=1+1", rows[0]["id"].Trim('"'));
        var page = File.ReadAllText(Files["out/report.html"]);
        Assert.Contains("&lt;script&gt;go()", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<script", page, StringComparison.Ordinal);
        using var workbook = ZipFile.OpenRead(Files["out/assessment.xlsx"]);
        var parts = string.Concat(workbook.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        Assert.Contains(">=1+1<", parts, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"<(\w+:)?f[ >]", parts);
    }

    [SkippableFact]
    public void The_uses_of_PLATEAU_are_understood()
    {
        var path = Repository.RealData("plateau/hiroshima-buildings.geojson");
        var corner = JsonElement
            .Parse(File.ReadAllText(path))
            .GetProperty("features")[0]
            .GetProperty("geometry")
            .GetProperty("coordinates");
        while (corner[0].ValueKind == JsonValueKind.Array)
            corner = corner[0];
        var road = Files.Write(
            "roads.geojson",
            In(
                null,
                Line(
                    Trunk,
                    FormattableString.Invariant(
                        $"[[{corner[0]},{corner[1]}],[{corner[0].GetDouble() + 0.001},{corner[1]}]]"
                    )
                )
            )
        );
        Succeed(
            "run",
            "--roads",
            road,
            "--buildings",
            path,
            "--facades",
            "--grid",
            "0",
            "--outputs",
            "buildings",
            "--max-distance",
            "60"
        );
        Assert.Superset(
            new HashSet<string> { "house", "flats", "sensitive", "not_residential" },
            Result("buildings.csv").Select(row => row["kind"]).ToHashSet()
        );
    }

    private int PointsOf(string building) =>
        JsonElement
            .Parse(File.ReadAllText(Files["out/facades.geojson"]))
            .GetProperty("features")
            .EnumerateArray()
            .Count(feature => feature.GetProperty("properties").GetProperty("building").GetString() == building);
}
