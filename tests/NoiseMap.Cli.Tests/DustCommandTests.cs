using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// Fields, options, outputs and refusals. Expected values are the method's coefficients in the closed forms that
/// <see cref="DustMethodTests"/> holds.
/// </summary>
public class DustCommandTests : DustTest
{
    // What one unit of coefficient lays under the north wind: from a lane whose edge is 3.5 m off, per vehicle; and
    // from a yard 100 m wide and 10 m deep, 10 m off.
    private static readonly double OfLane = 25 / 2.0 * Math.PI / 8 * Math.Log(2);
    private static readonly double OfYard = OfLane / 1000;

    [Theory]
    [InlineData("", 0.0140)]
    [InlineData(",'haul_surface':'タイヤ洗浄'", 0.0007)]
    [InlineData(",'haul_surface':'Steel plates'", 0.0300)]
    [InlineData(",'haul_surface':'unpaved'", 0.2300)]
    [InlineData(",'haul_surface':'watered'", 0.0120)]
    [InlineData(",'haul_surface':'unpaved','dust_coefficient':0.05", 0.05)]
    [InlineData(",'winter_vpd':400,'lanes':4,'width_m':14", 0.028)]
    public void A_haul_road_has_the_coefficient_of_its_surface(string fields, double coefficient)
    {
        Near(200 * coefficient * OfLane, Winter([.. Lane("'works_vpd':200" + fields), .. At((0, 0))])[0], 1e-5);
        Assert.Equal(
            !fields.Contains("haul_surface", StringComparison.Ordinal),
            Errors.Contains("without haul_surface are paved", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("'unit':'excavation','count':3", 51_000)]
    [InlineData("'unit':'構造物取壊し工'", 13_000)]
    [InlineData("'unit':'crushed_stone'", 5_400)]
    [InlineData("'unit':'asphalt_paving'", 13_000)]
    [InlineData("'unit':'路盤工','dust_reduction_pct':'60 %'", 5_200)]
    [InlineData("'unit':'embankment','dust_coefficient':800", 800)]
    public void A_work_area_has_the_coefficient_of_its_unit(string fields, double coefficient) =>
        Near(coefficient * OfYard, Winter([.. Yards(fields), .. At((0, 0))])[0], 1e-5);

    [Theory]
    [InlineData("spring, Summer", "-xx-")]
    [InlineData("autumn-spring", "xx-x")]
    [InlineData("春季～秋季", "-xxx")]
    [InlineData("夏・冬", "x-x-")]
    [InlineData("通年", "xxxx")]
    public void An_area_works_only_in_its_seasons(string seasons, string expected)
    {
        var row = Table([.. Yards($"'unit':'excavation','seasons':'{seasons}'"), .. At((0, 0))])[0];
        Assert.Equal(expected, string.Concat(Seasons.Select(season => Number(row[$"dust_{season}"]) > 0 ? 'x' : '-')));
    }

    [Fact]
    public void Each_season_takes_its_worst_phase_and_the_haul_roads_add_to_it()
    {
        var row = Table([
            .. Yards(
                "'dust_coefficient':1000,'phase':'a'",
                "'dust_coefficient':3000,'phase':'b','seasons':'summer'",
                "'dust_coefficient':500",
                "'unit':'concrete_pump','dust_coefficient':0"
            ),
            .. Lane("'works_vpd':100"),
            .. At((0, 0)),
        ])[0];
        Near(1500 * OfYard, Number(row["areas_winter"]), 1e-5);
        Near(1.4 * OfLane, Number(row["haul_summer"]), 1e-5);
        Near(3500 * OfYard + 1.4 * OfLane, Number(row["dust_summer"]), 1e-5);
        Assert.Equal(("summer", "b", "exceeds"), (row["worst_season"], row["worst_phase"], row["verdict"]));
    }

    [Fact]
    public void The_measures_table_says_what_a_run_with_the_measure_gives()
    {
        string[] Site(string yard, string lane) =>
            [.. Yards("'dust_coefficient':2000" + yard), .. Lane("'works_vpd':100" + lane), .. At((0, 0))];
        Table(Site("", ""));
        var measures = ReadTable(Files["out/dust_measures.csv"])[0];
        Near(Winter(Site("", ",'haul_surface':'tyre_washing'"))[0], Number(measures["tyre_washing"]), 1e-6);
        var cutPct = (int)Number(measures["areas_cut_needed_pct"]);
        Assert.Equal(
            ["meets", "exceeds"],
            new[] { cutPct, cutPct - 1 }.Select(pct => Table(Site($",'dust_reduction_pct':{pct}", ""))[0]["verdict"])
        );
    }

    [Fact]
    public void Working_days_scale_the_dust_and_the_reference_value_moves_the_verdict()
    {
        string[] site = [.. Lane("'works_vpd':200"), .. At((0, 0))];
        Near(2.8 * OfLane * 20 / 25, Winter([.. site, "--work-days", "20"])[0], 1e-5);
        Assert.Equal(
            ("meets", "exceeds"),
            (Table(site)[0]["verdict"], Table([.. site, "--dust-reference", "9"])[0]["verdict"])
        );
    }

    [Fact]
    public void A_season_without_wind_is_empty_and_said_to_be()
    {
        Wind = Rose("summer", Uneven);
        var row = Table([.. Lane("'works_vpd':200"), .. At((0, 0)), "--grid", "50", "--outputs", "receivers,rasters"])[
            0
        ];
        Assert.Equal(("", "", "summer"), (row["dust_winter"], row["haul_autumn"], row["worst_season"]));
        Assert.Equal(["dust_summer.tif"], Directory.GetFiles(Files["out"], "*.tif").Select(Path.GetFileName));
        Assert.Contains("no wind for winter, spring, autumn", Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_peak_is_downwind_on_the_boundary_or_else_on_the_edge_of_the_area()
    {
        var machine = Layer("machines", Point("'unit':'excavation'", (13.3, 0)));
        Table([.. machine, .. Layer("boundary", Rectangle("", -80, -100, 200, 150)), .. At((0, 0))]);
        var peak = Record["dust"]!["peaks"]![0]!;
        Near(25 * 17_000 / 2.0 / (100 * 100), (double)peak["dust"]!, 1e-3);
        Assert.Equal(-12000 + 13.3, (double)peak["x"]!, 0.1);
        Assert.Equal(-37100, (double)peak["y"]!);
        var beside = Winter([.. Layer("machines", Rectangle("'unit':'excavation'", -50, 10, 100, 10)), .. At((0, 10))])[
            0
        ];
        Near(beside, (double)Record["dust"]!["peak"]!, 1e-5);
        Near(beside, Number(ReadTable(Files["out/falloff.csv"])[0]["dust_winter"]), 1e-5);
    }

    [Fact]
    public void With_a_gate_the_peak_of_the_work_areas_alone_is_given_too()
    {
        Table([
            .. Yards("'dust_coefficient':100"),
            .. Layer("roads", Road("'works_vpd':300", (200, 50), (200, -50))),
            .. Layer("boundary", Road("", (-300, 0), (300, 0))),
            .. At((0, 0)),
        ]);
        var peak = Record["dust"]!["peaks"]![0]!;
        Assert.Equal(-11800, (double)peak["x"]!, 1.75);
        Near(100 * OfYard, (double)peak["areas_alone"]!, 1e-5);
    }

    [Theory]
    [InlineData("machines", "'id':'M7','unit':'embankment'", "(M7): the machine has no dust coefficient")]
    [InlineData(
        "machines",
        "'id':'M7','unit':'excavation','seasons':'not winter'",
        "(M7): seasons \"not winter\" cannot be read"
    )]
    [InlineData("machines", "'unit':'excavation','dust_reduction_pct':120", "from 0 to 100")]
    [InlineData("machines", "'unit':'excavation','count':0", "nothing raises dust")]
    [InlineData("roads", "'works_vpd':9,'haul_surface':'mud'", "paved, tyre_washing, steel_plates, unpaved, watered")]
    [InlineData("roads", "'works_vpd':9,'structure':'tunnel'", "nothing raises dust")]
    [InlineData("roads", Street, "nothing raises dust")]
    public void Bad_input_is_refused_by_name(string layer, string fields, string expected)
    {
        Assert.Equal(2, Run(Command([.. Layer(layer, Line(fields)), "--out", Files["out"]])));
        Assert.Contains($"{layer}.geojson", Errors, StringComparison.Ordinal);
        Assert.Contains(expected, Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void No_wind_is_assumed_and_construction_refuses_a_unit_known_only_for_dust()
    {
        string[] site = [.. Yards("'unit':'demolition'"), "--out", Files["out"]];
        Assert.Equal(2, Run(["dust", .. site]));
        Assert.Contains("--wind", Errors, StringComparison.Ordinal);
        Assert.Equal(2, Run(["construction", .. site]));
        Assert.Contains("known for dust only", Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void The_sample_writes_every_product_in_the_unit_of_dust()
    {
        Succeed("dust", Path.Combine(Repository.Root, "data", "sample-dust", "noisemap.toml"), "--grid", "20");
        Assert.All(
            [
                .. Seasons.Select(season => $"dust_{season}.tif"),
                "dust_peaks.geojson",
                "falloff.png",
                "wind_rose.png",
                "map.png",
                "map.html",
                "noisemap.qgs",
                "assessment.xlsx",
            ],
            name => Assert.True(File.Exists(Files[$"out/{name}"]), name)
        );
        Assert.Contains(
            "\"low_t_km2\":10",
            File.ReadAllText(Files["out/contours_dust_winter.geojson"]),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "buildings, fences and terrain are ignored",
            File.ReadAllText(Files["out/report.html"]),
            StringComparison.Ordinal
        );
    }

    private string[] Lane(string fields) => Layer("roads", Road(fields, (-300, 5.25), (300, 5.25)));

    private string[] Yards(params string[] fields) =>
        Layer("machines", fields.Select(each => Rectangle(each, -50, 10, 100, 10)));
}
