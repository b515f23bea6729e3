using System.Text.Json.Nodes;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>A single fresh run is the reference, byte for byte.</summary>
public class ResumeAndShardTests : ScreeningTest
{
    private readonly string project;

    // A street 3 km long with houses all along it, so that each shard holds only some.
    public ResumeAndShardTests()
    {
        Layer("roads", Line(Trunk, "[[-13500,-37000],[-12000,-36990],[-10500,-37000]]"));
        Layer(
            "buildings",
            [
                .. Enumerable
                    .Range(-50, 100)
                    .Select(i => Rectangle($"'height_m':{6 + i % 3 + 2}", 30 * i, 25 + 20 * (i & 1), 12, 9)),
            ]
        );
        Layer("wall", Line("'height_m':3", "[[-13400,-36992],[-13300,-36992]]"));
        Points((-1400, 18), (0, 20), (1400, -30));
        project = Files.Write(
            "noisemap.toml",
            """
            roads = "roads.geojson"
            buildings = "buildings.geojson"
            receivers = "points.csv"
            facades = true
            grid = 10
            max_distance = 80
            default = { buildings = { use = "house" } }
            [scenario.wall]
            add_barriers = "wall.geojson"
            """
        );
    }

    [Fact]
    public void Merged_shards_give_every_output_of_a_single_run()
    {
        Into("single");
        var shards = Shards(3);
        Assert.All(shards, shard => Assert.InRange(Count(shard, "buildings", "shard.json"), 30, 99));
        Assert.Equal(
            Count(Files["single"], "tiles_computed") + Count(Files["single/scenarios/wall"], "tiles_computed"),
            shards.Sum(shard => Count(shard, "tiles_computed", "shard.json"))
        );
        Succeed(["merge", .. shards.Reverse()]);
        Assert.Equal(
            (0, 0),
            (Count(Files["out"], "tiles_computed"), Count(Files["out/scenarios/wall"], "tiles_computed"))
        );
        AssertSameResults("single", "out");
        AssertSameResults("single/scenarios/wall", "out/scenarios/wall");
    }

    [Fact]
    public void More_shards_than_tiles_still_merge()
    {
        string[] few = ["--facades", "false", "--grid", "0", "--scenario", "base"];
        Into("single", few);
        Succeed(["merge", .. Shards(5, few)]);
        AssertSameResults("single", "out");
    }

    [Fact]
    public void Missing_doubled_foreign_and_damaged_shards_are_refused_by_name()
    {
        string[] options = ["--scenario", "base", "--facades", "false"];
        var shards = Shards(3, options);
        Into("other", [.. options, "--shard", "1/3", "--no-air-absorption"]);
        Refused(["1/3", "missing"], shards[0], shards[2]);
        Refused(["2/3", "twice", shards[2]], [.. shards, shards[2]]);
        Refused([Files["other"] + ":", "no_air_absorption"], shards[0], Files["other"], shards[2]);
        Refused([Files.Folder, "shard.json"], Files.Folder);

        var pack = Path.Combine(shards[1], "shard.tiles");
        File.WriteAllBytes(pack, File.ReadAllBytes(pack)[..^1]);
        Refused([pack, "1/3"], shards);
        Into("shard1", [.. options, "--shard", "1/3", "--resume"]);
        Assert.Equal(1, Count(shards[1], "tiles_computed", "shard.json"));

        File.AppendAllText(Files["roads.geojson"], " ");
        Refused(["roads.geojson", "changed"], shards);
        Into("shard2", [.. options, "--shard", "2/3"]);
        Refused([shards[2] + ":", "roads.geojson"], shards);
    }

    [Theory, InlineData("3/3"), InlineData("1"), InlineData("-1/2"), InlineData("0/0")]
    public void A_shard_number_that_cannot_be_is_refused(string number)
    {
        Assert.Equal(2, Run("run", project, "--shard=" + number));
        Assert.Contains("I/N", Errors);
    }

    [Fact]
    public void A_stopped_run_goes_on_where_it_stopped()
    {
        Into("single", "--scenario", "base");
        using var stop = new CancellationTokenSource();
        var settings = StudySettings.FromProjectFile(project) with
        {
            Scenario = "base",
            Out = Files["out"],
            Threads = 1,
        };
        Assert.ThrowsAny<OperationCanceledException>(() => NoiseStudy.Run(settings, new StopHalfWay(stop), stop.Token));
        Assert.False(File.Exists(Files["out/run.json"]));
        Into("out", "--scenario", "base", "--resume");
        Assert.InRange(
            (double)Count(Files["out"], "tiles_reused") / Count(Files["single"], "tiles_computed"),
            0.3,
            0.7
        );
        AssertSameResults("single", "out");
    }

    [Fact]
    public void A_scenario_computes_only_the_tiles_that_it_changes()
    {
        Into("out");
        Assert.InRange(
            Count(Files["out/scenarios/wall"], "tiles_computed"),
            1,
            Count(Files["out"], "tiles_computed") / 4
        );
        Into("single", "--scenario", "wall");
        AssertSameResults("single", "out/scenarios/wall");
        Into("out");
        Assert.Equal(0, Count(Files["out"], "tiles_reused"));
    }

    private static long Count(string folder, string name, string record = "run.json") =>
        (long)JsonNode.Parse(File.ReadAllText(Path.Combine(folder, record)))!["counts"]![name]!;

    private void Into(string folder, params string[] options) =>
        Assert.True(Run(["run", project, .. options, "--out", Files[folder]]) == 0, Errors);

    private string[] Shards(int count, params string[] options) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(index =>
                {
                    Into($"shard{index}", [.. options, "--shard", $"{index}/{count}"]);
                    return Files[$"shard{index}"];
                }),
        ];

    private void Refused(string[] words, params string[] shards)
    {
        Assert.Equal(2, Run(["merge", .. shards, "--out", Files["merged"]]));
        Assert.All(words, word => Assert.Contains(word, Errors));
        Assert.False(Directory.Exists(Files["merged"]));
    }

    // The report, the workbook and run.json name the output folder and the time.
    private void AssertSameResults(string expected, string actual)
    {
        string[] Names(string folder) =>
            [.. Directory.GetFiles(Files[folder]).Select(path => Path.GetFileName(path)).Order()];
        Assert.Equal(Names(expected), Names(actual));
        Assert.All(Names(expected).Except(["run.json", "report.html", "assessment.xlsx"]), name =>
            Assert.True(
                File.ReadAllBytes(Files[$"{expected}/{name}"])
                    .SequenceEqual(File.ReadAllBytes(Files[$"{actual}/{name}"])),
                name
            )
        );
    }

    private sealed class StopHalfWay(CancellationTokenSource stop) : IProgress<StudyProgress>
    {
        public void Report(StudyProgress value)
        {
            if (2 * value.Done > value.Total)
                stop.Cancel();
        }
    }
}
