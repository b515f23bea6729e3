using System.Text.RegularExpressions;

namespace NoiseMap.Cli.Tests;

public class SampleTests : ToolTest
{
    [Theory]
    [InlineData("town", "run")]
    [InlineData("viaduct", "run")]
    [InlineData("barrier", "barrier")]
    [InlineData("capacity", "capacity")]
    [InlineData("regression", "capacity")]
    [InlineData("construction", "construction")]
    [InlineData("air", "air")]
    [InlineData("dust", "dust")]
    public void A_sample_is_unpacked_with_its_layers_and_names_its_command(string name, string command)
    {
        Assert.Equal(0, Run("init", Files["here"], "--sample", name));
        Assert.Contains($"Next: noisemap {command} \"", Output, StringComparison.Ordinal);
        var project = File.ReadAllText(Files["here/noisemap.toml"]);
        Assert.All(Regex.Matches(project, "\"([^\"]+\\.(geojson|csv))\""), layer =>
            Assert.True(File.Exists(Files[$"here/{layer.Groups[1]}"]), layer.Value)
        );
    }

    [Fact]
    public void Without_a_name_the_sample_is_the_town_wherever_the_folder_stands()
    {
        Assert.Equal((0, 0), (Run("init", Files["a"], "--sample"), Run("init", "--sample", Files["b"])));
        Assert.All(["a", "b"], folder =>
            Assert.StartsWith(
                "# A made-up town",
                File.ReadAllText(Files[$"{folder}/noisemap.toml"]),
                StringComparison.Ordinal
            )
        );
    }

    [Fact]
    public void An_unknown_sample_is_refused_with_the_list()
    {
        Assert.Equal(2, Run("init", Files["here"], "--sample", "rail"));
        Assert.Contains("air, barrier, capacity", Errors, StringComparison.Ordinal);
        Assert.False(Directory.Exists(Files["here"]));
    }

    [Fact]
    public void A_users_file_is_never_written_over()
    {
        var roads = Files.Write("roads.geojson", "mine");
        Assert.Equal((2, 2), (Run("init", Path.GetDirectoryName(roads)!, "--sample"), Run("init", roads, "--sample")));
        Assert.Equal("mine", File.ReadAllText(roads));
        Assert.False(File.Exists(Files["noisemap.toml"]));
    }
}
