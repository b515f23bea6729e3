using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>Fields move the level as physics says: more traffic is louder, and a wall screens its own side.</summary>
public class FieldEffectTests : ScreeningTest
{
    private const string Plain = "'speed_kmh':50,'lanes':2,'width_m':7,";

    [Theory]
    [
        InlineData(Street, Street + ",'barrier_left_m':3", -1),
        InlineData(Street + ",'barrier_left_m':3", Street + ",'barrier_right_m':3", 1)
    ]
    [InlineData(Street + ",'barrier_m':3", Street + ",'barrier_m':3,'barrier_absorption':0.8", -1)]
    [InlineData(
        Street + ",'structure':'cut','height_m':-1",
        Street + ",'structure':'cut','height_m':-1,'height_end_m':-12",
        -1
    )]
    [
        InlineData(Plain + "'light_24h':9000,'heavy_24h':900", Plain + "'light_24h':18000,'heavy_24h':900", 1),
        InlineData(Plain + "'light_24h':9000,'heavy_24h':900", Plain + "'light_24h':9000,'heavy_24h':1800", 1)
    ]
    [
        InlineData(Plain + "'light_12h':9000,'heavy_12h':900", Plain + "'light_12h':18000,'heavy_12h':900", 1),
        InlineData(Plain + "'light_12h':9000,'heavy_12h':900", Plain + "'light_12h':9000,'heavy_12h':1800", 1)
    ]
    [InlineData(
        Plain + "'medium_day_vph':100,'medium_night_vph':50",
        Plain + "'large_day_vph':100,'large_night_vph':50",
        1,
        "--edition=2018"
    )]
    public void A_roads_field_moves_the_level_to_its_left_the_right_way(
        string before,
        string after,
        int direction,
        string option = "--edition=2013"
    )
    {
        var was = Levels(before, option);
        var now = Levels(after, option);
        Assert.Equal((direction, direction), (Sign(now.DayDb - was.DayDb), Sign(now.NightDb - was.NightDb)));
    }

    [Theory, InlineData("portal_width_m", 8, 30), InlineData("portal_height_m", 4, 12)]
    public void A_larger_portal_lets_more_sound_out_of_a_long_tunnel(string field, int small, int large)
    {
        double Level(int size)
        {
            Succeed(
                "run",
                "--roads",
                Layer(
                    "roads",
                    Line(Street + $",'structure':'tunnel','{field}':{size}"),
                    Line(Street, "[[-11600,-37000],[-11599,-37000]]")
                ),
                "--receivers",
                Points((460, 10)),
                "--outputs=receivers"
            );
            return Number(Result("receivers.csv")[0]["laeq_day"]);
        }

        Assert.True(Level(large) > Level(small));
    }

    [Fact]
    public void Insulation_is_taken_off_indoors_and_a_stated_population_is_kept()
    {
        var house = Screen(Trunk, Rectangle("'use':'house','insulation_db':33,'population':7", 0, 10, 10, 10))[0];
        Assert.Equal(Number(house["laeq_day"]) - 33, Number(house["indoor_day"]), 0.011);
        Assert.Equal(7, Number(house["people"]));
    }

    [Fact]
    public void The_premises_table_counts_what_a_run_with_that_traffic_counts()
    {
        Layer("roads", Line(Trunk));
        Layer(
            "buildings",
            [.. Enumerable.Range(0, 40).Select(i => Rectangle("'use':'house','height_m':3", 15 * i - 300, 5 + i, 4, 4))]
        );
        Zone("B");
        Succeed(
            "run",
            Files.Write(
                "noisemap.toml",
                "roads = 'roads.geojson'\nbuildings = 'buildings.geojson'\nzones = "
                    + "'zones.geojson'\nbuilding_model = 'none'\nfacades = true\ngrid = 0\noutputs = "
                    + "'report'\n[scenario.busier]\ntraffic_factor = 1.2"
            )
        );
        string Cells(string name) =>
            Regex.Match(File.ReadAllText(Files["out/report.html"]), $">{name}</td>(.*?)</tr>").Groups[1].Value;
        Assert.Equal(Cells("busier"), Cells("20 % more traffic"));
        Assert.NotEqual(Cells("Base"), Cells("busier"));
        Assert.NotEmpty(Cells("busier"));
    }

    [Fact]
    public void A_wall_screens_the_deeper_sound_of_heavy_vehicles_less()
    {
        double Capacity(string spectrum)
        {
            Succeed(
                "capacity",
                "--method=regression",
                "--wall-height=2",
                "--wall-spectrum",
                spectrum,
                "--outputs=tables",
                "--json"
            );
            return (double)JsonNode.Parse(Output)!["capacity_pcu_h"]!;
        }

        Assert.True(Capacity("heavy") < Capacity("light"));
    }

    private (double DayDb, double NightDb) Levels(string road, string option)
    {
        Succeed(
            "run",
            "--roads",
            Layer("roads", Line(road)),
            "--receivers",
            Points((0, 20)),
            "--outputs=receivers",
            option
        );
        var row = Result("receivers.csv")[0];
        return (Number(row["laeq_day"]), Number(row["laeq_night"]));
    }
}
