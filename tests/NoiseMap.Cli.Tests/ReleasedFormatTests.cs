using System.Text.RegularExpressions;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// What a release stored must open in every later one. The expected values are those in tests/fixtures, which that
/// release wrote.
/// </summary>
public class ReleasedFormatTests : ToolTest
{
    private static readonly string Fixture = Repository.File("tests/fixtures/format-1");

    public ReleasedFormatTests()
    {
        foreach (var path in Directory.GetFiles(Fixture, "*", SearchOption.AllDirectories))
            Files.Write(Path.GetRelativePath(Fixture, path), File.ReadAllBytes(path));
    }

    public static TheoryData<string> Samples =>
        [.. Lines("columns.txt").Select(line => line[0] + " " + line[1]).Distinct()];

    [Fact]
    public void Its_project_runs_with_its_fields_and_scenario()
    {
        Succeed("run", Files["noisemap.toml"]);
        AssertLevelsAsStored("out");
    }

    [Fact]
    public void Every_key_of_its_projects_is_read() =>
        Assert.Equal("every key", StudySettings.FromProjectFile(Files["every-key.toml"]).Credits.Single());

    [Fact]
    public void Its_results_compare_with_todays()
    {
        Assert.True(Run("run", Files["noisemap.toml"], "--out", Files["today"]) == 0, Errors);
        Succeed("compare", Files["result"], Files["today/scenarios/wall"]);
        var garden = ReadTable(Files["out/compare_receivers.csv"]).Single(row => row["id"] == "garden");
        Assert.Equal(ReadTable(Files["result/receivers.csv"])[0]["laeq_day"], garden["before_day"]);
        Assert.True(
            Number(garden["difference_day"]) < -5
                && File.Exists(Files["out/difference_day.tif"])
                && File.Exists(Files["out/compare_buildings.csv"])
        );
    }

    [Fact]
    public void Its_result_folder_is_resumed_and_replaced_whole()
    {
        Assert.True(
            Run("run", Files["noisemap.toml"], "--out", Files["result"], "--resume", "--outputs", "csv") == 0,
            Errors
        );
        Assert.False(File.Exists(Files["result/laeq_day.tif"]));
        AssertLevelsAsStored("result");
    }

    [Fact]
    public void Its_shards_merge()
    {
        Succeed("merge", Files["shards/0"], Files["shards/1"]);
        AssertLevelsAsStored("out");
        Assert.DoesNotContain("tiles_not_in_shards", Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("noisemap.toml", "run", "noisemap.toml", "--out", "out")]
    [InlineData("result/run.json", "run", "noisemap.toml", "--out", "result")]
    [InlineData("result/run.json", "compare", "result", "result/scenarios/wall", "--out", "out")]
    [InlineData("shards/1/shard.json", "merge", "shards/0", "shards/1", "--out", "out")]
    public void A_newer_format_is_refused_and_left_as_it_is(string file, string command, params string[] paths)
    {
        var newer = Regex.Replace(File.ReadAllText(Files[file]), "(format_version\"?[ :=]+)1", "${1}2");
        Files.Write(file, newer);
        Assert.Equal(2, Run([command, .. paths.Select(path => path[0] == '-' ? path : Files[path])]));
        Assert.Contains(Path.GetFileName(file), Errors, StringComparison.Ordinal);
        Assert.Contains("Update", Errors, StringComparison.Ordinal);
        Assert.Equal(newer, File.ReadAllText(Files[file]));
    }

    [Fact]
    public void Every_command_keeps_its_options() => Assert.All(Lines("options.txt"), line =>
        {
            Assert.Equal(0, Run(line[0], "--help"));
            Assert.Empty(line[1..].Except(Regex.Matches(Output, "--[a-z0-9-]+").Select(match => match.Value)));
        });

    [Theory]
    [MemberData(nameof(Samples))]
    public void Every_table_keeps_its_columns(string commandAndSample)
    {
        var command = commandAndSample.Split(' ')[0];
        var sample = commandAndSample.Split(' ')[1];
        Succeed(command, Repository.File("data/" + sample), "--grid", "0", "--outputs", "csv");
        Assert.All(Lines("columns.txt").Where(line => (line[0], line[1]) == (command, sample)), line =>
            Assert.Empty(line[3].Split(',').Except(File.ReadLines(Files["out/" + line[2]]).First().Split(',')))
        );
    }

    private static IEnumerable<string[]> Lines(string name) =>
        File.ReadLines(Path.Combine(Fixture, name)).Select(line => line.Split(' '));

    // The solver's own promise against the precise one, so that a later solver may sample otherwise.
    private void AssertLevelsAsStored(string folder)
    {
        foreach (var table in new[] { "receivers.csv", "buildings.csv", "scenarios/wall/receivers.csv" })
        {
            var stored = ReadTable(Path.Combine(Fixture, "result", table));
            var today = ReadTable(Files[$"{folder}/{table}"]);
            Assert.Equal(stored.Select(row => row["id"]), today.Select(row => row["id"]));
            Assert.All(stored.Zip(today), rows =>
                Assert.Equal(Number(rows.First["laeq_day"]), Number(rows.Second["laeq_day"]), 0.5)
            );
        }
    }
}
