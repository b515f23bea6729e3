using NoiseMap.Cli.Commands;
using NoiseMap.Cli.Help;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Cli.Tests;

public class HelpTests : ToolTest
{
    private static readonly System.CommandLine.RootCommand Root = CommandTree.Create(
        new Terminal(TextWriter.Null, TextWriter.Null, IsInteractive: false, CancellationToken.None)
    );

    [Theory]
    [InlineData("en")]
    [InlineData("ja")]
    public void Each_commands_help_lists_every_option_once_and_fits_the_width(string language)
    {
        foreach (var command in Root.Subcommands)
        {
            Assert.Equal(0, Run(command.Name, "--help", "--lang", language));
            var lines = Output.Split(Environment.NewLine);
            Assert.Equal(
                command.Options.Where(option => !option.Hidden).Select(option => option.Name).Order(),
                lines
                    .Where(line => line.StartsWith("  --", StringComparison.Ordinal))
                    .Select(line => line.Split(' ')[2])
                    .Order()
            );
            Assert.All(lines, line => Assert.True(Columns.Of(line) <= 100, line));
            Assert.Equal(language == "en", lines.Contains("Usage:"));
        }
    }

    [Fact]
    public void Every_command_has_examples_that_parse() => Assert.All(Root.Subcommands.Append(Root), command =>
        {
            Assert.NotEmpty(Examples.Of(command, Language.English));
            Assert.All(Examples.Of(command, Language.English), example =>
                Usage.Check(Root.Parse(example.Line.Split(' ')[1..]))
            );
        });

    [Theory]
    [InlineData("--lang ja", "コマンド:")]
    [InlineData("--lang ja --help", "コマンド:")]
    [InlineData("--help --lang ja", "コマンド:")]
    [InlineData("--lang ja help view", "--no-browser")]
    [InlineData("help barrier", "Options of barrier:")]
    public void Help_comes_however_it_is_asked_for(string line, string expected)
    {
        Assert.Equal(0, Run(line.Split(' ')));
        Assert.Contains(expected, Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("run --lang ja --grid", "--grid には値が必要です")]
    [InlineData("compare a --lang ja", "AFTER（対策後の計算結果のフォルダ）を指定")]
    [InlineData("view --port x --lang ja", "--port に「x」は指定できません")]
    [InlineData("run my town.toml", "\"town.toml\" is one word too many")]
    [InlineData("run --wind w.csv", "--wind goes after these commands: check, air, dust.")]
    [InlineData("xylophone", "is not known here. See noisemap --help.")]
    [InlineData("run city.osm.pbf", "city.osm.pbf: this is data, not a project file")]
    public void A_mistake_is_worded_for_the_user(string line, string expected)
    {
        Assert.Equal(2, Run(line.Split(' ')));
        Assert.Contains(expected, Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_names_only_the_files_that_it_wrote_and_the_buildings_that_it_left_out()
    {
        Succeed(
            "run",
            "--roads",
            Repository.File("data/tutorial/town.osm"),
            "--assume-traffic",
            "--grid",
            "50",
            "--outputs",
            "report"
        );
        Assert.Contains(Path.Combine(Files["out"], "report.html"), Output, StringComparison.Ordinal);
        Assert.DoesNotContain("map.html", Output, StringComparison.Ordinal);
        Assert.Contains("add --buildings", Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Japanese_wraps_by_columns_and_keeps_its_punctuation_off_the_start_of_a_line() =>
        Assert.Equal(["道路", "端。壁", "abcdefgh"], Columns.Wrap("道路端。壁 abcdefgh", 6));
}
