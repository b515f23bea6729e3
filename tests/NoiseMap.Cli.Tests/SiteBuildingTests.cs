using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// A shed stands between a machine and a receiver 20 m off. Unscreened, the closed form gives 100 − 8 − 20 lg 20.
/// </summary>
public class SiteBuildingTests : ToolTest
{
    private const double UnscreenedDb = 65.98;
    private const string LeftOut = "[site_buildings_left_out]";

    [Theory]
    [InlineData("-30 -30, 30 -30, 30 15, -30 15, -30 -30")]
    [InlineData("-30 -30, 30 -30, 30 15 | 30.02 15, -30 15 | -30 -30, -30 15")]
    [InlineData("-30 -30, 30 -30, 30 9, -30 9, -30 -30")]
    public void A_building_mostly_inside_the_boundary_screens_only_when_it_is_kept(string boundary)
    {
        Assert.Equal(UnscreenedDb, LevelDb(Way("", boundary)));
        Assert.Contains(LeftOut, Errors, StringComparison.Ordinal);
        Assert.InRange(LevelDb(Way("", boundary), "--keep-site-buildings"), 0, UnscreenedDb - 15);
        Assert.DoesNotContain(LeftOut, Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("-30 -30, 30 -30, 30 6, -30 6, -30 -30")]
    [InlineData("-30 -30, 30 -30, 30 15, -30 15, -30 -30 | -12 4, 12 4, 12 12, -12 12, -12 4")]
    public void A_neighbour_screens_though_it_laps_over_the_boundary_or_the_site_surrounds_it(string boundary)
    {
        Assert.InRange(LevelDb(Way("", boundary)), 0, UnscreenedDb - 15);
        Assert.DoesNotContain(LeftOut, Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void An_open_boundary_holds_no_building_and_says_so()
    {
        Assert.InRange(LevelDb(Way("", "-30 15, 30 15")), 0, UnscreenedDb - 15);
        Assert.Contains("[boundary_encloses_nothing]", Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Over_the_top_only_gives_the_closed_form_of_two_roof_edges()
    {
        var firstM = Math.Sqrt(25 + 42.25) + Math.Sqrt(225 + 42.25) - 20;
        var secondM = 6 + Math.Sqrt(81 + 42.25) - Math.Sqrt(225 + 42.25);
        var roofDb = -18.4 - 10 * Math.Log10(firstM) - 15.2 * Math.Asinh(Math.Pow(secondM, 0.42));
        var levelDb = LevelDb(Rectangle("", -30, -30, 60, 45), "--keep-site-buildings", "--over-top-only");
        Assert.Equal(UnscreenedDb + roofDb, levelDb, 0.01);
    }

    private double LevelDb(string boundary, params string[] options)
    {
        Succeed([
            "construction",
            .. Layer("machines", Spot("'lwa_db':100", "0 0")),
            .. Layer("buildings", Rectangle("'height_m':8", -10, 5, 20, 6)),
            .. Layer("receivers", Spot("'height_m':1.5", "0 20")),
            .. Layer("boundary", boundary),
            .. options,
            "--grid",
            "0",
            "--outputs",
            "csv",
        ]);
        return Number(ReadTable(Files["out/receivers.csv"])[0]["laeff"]);
    }

    private string[] Layer(string name, string feature)
    {
        File.WriteAllText(Files[$"{name}.geojson"], Collection(feature));
        return [$"--{name}", Files[$"{name}.geojson"]];
    }
}
