using System.Text.Json;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

public class ExplainAndSectionTests : ToolTest
{
    private static readonly string Viaduct = Repository.File("data/sample-viaduct/noisemap.toml");

    [Theory]
    [InlineData(-19856, "--precise=false", "structure_borne underside_reflection")]
    [InlineData(-19500, "--directivity", "cut_wall_reflection portal_direct portal_spread")]
    [InlineData(-19856, "--building-model=paths --reflections=1", "wall_reflection")]
    public void The_sheets_parts_add_up_to_the_maps_level(int x, string options, string components)
    {
        Succeed([
            "run",
            Viaduct,
            "--grid",
            "0",
            "--receivers",
            Files.Write("p.csv", $"x,y,height_m\n{x},-9880,7.2"),
            .. options.Split(' '),
        ]);
        var mappedDb = Number(ReadTable(Files["out/receivers.csv"])[0]["laeq_day"]);
        Succeed(["explain", Viaduct, "--at", $"{x},-9880,7.2", "--json", .. options.Split(' ')]);
        Assert.Equal(mappedDb, JsonElement.Parse(Output).GetProperty("laeq_day").GetDouble());
        foreach (var rows in new[] { ReadTable(Files["out/explain.csv"]), ReadTable(Files["out/explain_paths.csv"]) })
        {
            Assert.Equal(mappedDb, 10 * Log10(rows.Sum(row => Pow(10, Number(row["laeq_day"]) / 10))), 0.011);
            string[] terms =
            [
                "free_field_db",
                "directivity_reflection_db",
                "diffraction_db",
                "buildings_db",
                "ground_db",
                "air_db",
            ];
            Assert.All(rows, row => Assert.Equal(Number(row["laeq_day"]), terms.Sum(term => Number(row[term])), 0.036));
            Assert.Superset(components.Split(' ').ToHashSet(), rows.Select(row => row["component"]).ToHashSet());
        }
        Assert.Equal(
            ReadTable(Files["out/explain_paths.csv"]).Count,
            JsonElement
                .Parse(File.ReadAllText(Files["out/explain_rays.geojson"]))
                .GetProperty("features")
                .GetArrayLength()
        );
        Assert.True(
            File.Exists(Files["out/receivers.csv"])
                && File.Exists(Files["out/explain_unit_pattern.png"])
                && File.Exists(Files["out/explain_section.png"])
        );
    }

    [Fact]
    public void A_sections_table_counts_from_the_road_edge_and_averages_along_the_road()
    {
        string[] scene =
        [
            "--roads",
            Files.Write("r.geojson", Collection(Line(Street + ",'verge_m':2"))),
            "--building-model",
            "paths",
            "--buildings",
            Files.Write("b.geojson", Collection(Rectangle("'height_m':7", -10, 10, 20, 8))),
        ];
        double At20(params string[] extra)
        {
            Succeed(["section", .. scene, "--line", "-12000,-37010,-12000,-36960", .. extra]);
            var row = ReadTable(Files["out/section.csv"])
                .Single(row => (row["side"], row["from_edge_m"], row["height_m"]) == ("end", "20", "1.2"));
            Assert.Equal(-37000 + 3.5 + 2 + 20, Number(row["y"]), 0.02);
            return Number(row["laeq_day"]);
        }

        var point = At20();
        var mean = At20("--average-along", "60");
        Succeed([
            "run",
            .. scene,
            "--receivers",
            Files.Write(
                "p.csv",
                "x,y\n-12000,-36974.49\n"
                    + string.Concat(
                        Enumerable
                            .Range(-30, 60)
                            .Select(i => FormattableString.Invariant($"{-11999.5 + i},-36974.49\n"))
                    )
            ),
        ]);
        var levels = ReadTable(Files["out/receivers.csv"]).ConvertAll(row => Number(row["laeq_day"]));
        Assert.Equal(levels[0], point, 0.011);
        Assert.Equal(10 * Log10(levels.Skip(1).Average(db => Pow(10, db / 10))), mean, 0.011);
    }

    [Theory]
    [InlineData("explain --at 1", "X,Y")]
    [InlineData("explain --at -9872,-19856", "east before north")]
    [InlineData("section --line 1,2,3", "X1,Y1")]
    [InlineData("run --reflections 1", "paths")]
    [InlineData("run --edition 2023", "edition file")]
    public void A_mistake_is_named(string words, string mend)
    {
        Assert.Equal(2, Run([.. words.Split(' '), Viaduct, "--out", Files["out"]]));
        Assert.Contains(mend, Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Notices_name_the_ranges_left_and_the_constants_that_were_not_checked()
    {
        Succeed(
            "run",
            "--roads",
            Files.Write("r.geojson", Collection(Line(Traffic + ",'speed_kmh':30,'flow':'steady'"))),
            "--receivers",
            Files.Write("p.csv", "x,y\n-12000,-36700"),
            "--edition",
            "2018"
        );
        Assert.All(
            ["speed_outside_validated_range", "place_outside_validated_range", "sound power (B), air absorption (C)."],
            words => Assert.Contains(words, Errors, StringComparison.Ordinal)
        );
    }
}
