using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Settings;

public class ProjectFileTests : Loading
{
    [Fact]
    public void Keys_are_the_options_and_paths_start_from_the_file()
    {
        var settings = Read(
            """
            roads = ["a.shp", "b.shp"]
            building-model = "none"
            max_distance = 250
            height = [1.2, 4.2]
            area = [1, 2, 3.5, 4]
            assume_traffic = true
            edition = 2013
            default = ["ground.ground=grass"]
            [field.roads]
            speed_kmh = "速度2030"
            """
        );
        Assert.Equal([Files["a.shp"], Files["b.shp"], Files["out"]], [.. settings.Roads, settings.Out]);
        Assert.Equal(
            (BuildingModel.None, 250, "1,2,3.5,4", true),
            (settings.BuildingModel, settings.MaxDistanceM, settings.Area, settings.AssumeTraffic)
        );
        Assert.Equal([1.2, 4.2], settings.HeightsM);
        Assert.Equal(("速度2030", "grass"), (settings.Fields["roads.speed_kmh"], settings.Defaults["ground.ground"]));
    }

    [Theory]
    [InlineData("max_distanse = 1", "max_distance")]
    [InlineData("grid = \"wide\"", "a number")]
    [InlineData("grid = [5, 10]", "one value")]
    [InlineData("\ngrid = ", "line 2")]
    [InlineData("novelty = 1\nformat_version = 2", "Update NoiseMap")]
    public void A_mistake_is_named(string text, string word) => AssertRefused(() => Read(text), "noisemap.toml", word);

    private StudySettings Read(string text) => StudySettings.FromProjectFile(Files.Write("noisemap.toml", text));
}
