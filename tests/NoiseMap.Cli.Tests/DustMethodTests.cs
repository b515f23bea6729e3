namespace NoiseMap.Cli.Tests;

/// <summary>
/// Expected values are printed in publication 003, or are closed forms, or come from a slow twin. Each test says which.
/// </summary>
public class DustMethodTests : DustTest
{
    private const string Digger = "'unit':'excavation'";
    private const double Sector = PI / 8;

    // Table 8.1-31 from winter to autumn, each from NNE round to N as printed.
    private static readonly (double[] Pct, double[] SpeedsMs, double CalmPct)[] Printed =
    [
        (
            [3.1, 0.9, 0.6, 1.6, 4.8, 13.0, 8.7, 3.1, 1.9, 1.2, 1.0, 8.4, 28.8, 11.7, 5.3, 3.8],
            [1.5, 1.0, 0.8, 1.1, 1.4, 1.6, 1.4, 1.2, 1.2, 1.1, 1.3, 2.1, 2.4, 1.9, 1.3, 1.4],
            2.2
        ),
        (
            [8.3, 3.9, 1.5, 4.0, 4.9, 12.9, 7.5, 2.9, 1.8, 0.9, 1.1, 9.7, 15.5, 12.5, 5.0, 6.3],
            [2.0, 1.6, 1.4, 1.7, 1.6, 2.2, 1.7, 1.6, 1.4, 1.6, 1.4, 2.5, 2.1, 1.6, 1.3, 1.8],
            1.2
        ),
        (
            [6.5, 2.2, 1.6, 8.2, 5.8, 10.3, 3.6, 1.5, 1.6, 2.3, 1.2, 6.1, 15.2, 16.1, 7.3, 7.9],
            [1.7, 0.9, 0.8, 1.9, 1.5, 1.9, 1.9, 1.5, 1.9, 2.2, 1.4, 1.6, 1.6, 1.6, 1.5, 1.6],
            2.6
        ),
        (
            [11.8, 4.9, 3.0, 8.2, 6.7, 13.6, 5.4, 2.6, 0.4, 1.2, 1.1, 4.2, 8.2, 9.8, 5.6, 8.7],
            [1.8, 1.2, 0.8, 1.4, 1.3, 1.6, 1.5, 1.5, 1.0, 0.9, 1.4, 1.5, 1.6, 1.4, 1.5, 1.7],
            4.5
        ),
    ];

    private static readonly (double X, double Y)[] Horseshoe =
    [
        (0, 0),
        (40, 0),
        (40, 30),
        (30, 30),
        (30, 10),
        (15, 10),
        (15, 30),
        (0, 30),
    ];
    private static readonly (double X, double Y)[] Hole = [(4, 4), (10, 4), (10, 20), (4, 20)];

    /// <summary>
    /// The winds, vehicles and results are printed. The drawings are lost, so a bearing and two distances were FITTED
    /// to each site's eight values.
    /// </summary>
    [Theory]
    [InlineData(194, 1.8, 9.8, 14.3, 10.1, 10.3)]
    [InlineData(14, 1.7, 10.2, 21.5, 22.1, 17.9)]
    [InlineData(290, 3.9, 6.6, 11.6, 11.5, 7.3)]
    [InlineData(110, 4.2, 4.9, 8.9, 6.7, 8.8)]
    public void Table_8_1_35_is_reproduced_within_3_percent_with_a_fitted_bearing_and_distance(
        double bearing,
        double nearEdgeM,
        double winter,
        double spring,
        double summer,
        double autumn
    )
    {
        Wind = string.Concat(
            Seasons.Zip(Printed, (season, rose) =>
                Rose(season, point => (rose.Pct[(point + 15) % 16], rose.SpeedsMs[(point + 15) % 16]), rose.CalmPct)
            )
        );
        var lane = Road(
            "'winter_vpd':230,'spring_vpd':438,'summer_vpd':354,'autumn_vpd':294",
            Turned((-2000, nearEdgeM + 1.75), bearing),
            Turned((2000, nearEdgeM + 1.75), bearing)
        );
        var row = Table([.. Layer("roads", lane), .. At((0, 0))])[0];
        Assert.All(Seasons.Zip([winter, spring, summer, autumn]), pair =>
            Near(pair.Second, Number(row[$"dust_{pair.First}"]), 0.03)
        );
    }

    [Fact]
    public void An_annular_sector_gives_its_closed_form_and_a_north_wind_loads_only_the_south()
    {
        IEnumerable<(double, double)> Arc(double radiusM) =>
            Enumerable.Range(-20, 41).Select(i => Turned((0, radiusM), 11.25 * i / 20));
        var dust = Winter([
            .. Layer("machines", Area(Digger + ",'count':2", [.. Arc(20), .. Arc(60).Reverse()])),
            .. At((0, 0), (0, 80), (60, 40)),
        ]);
        Near(2 * 25 * 17_000 / 2.0 * Sector * Log(3) / (Sector / 2 * (60 * 60 - 20 * 20)), dust[0], 1e-4);
        Assert.Equal([0, 0], dust[1..]);
    }

    /// <summary>Beside an endless lane x2/x1 is the same in every direction, over half the compass.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(80)]
    [InlineData(700)]
    public void A_long_lane_gives_its_closed_form_at_any_distance_and_light_winds_count_as_one_metre_a_second(
        double nearEdgeM
    )
    {
        Wind = AllYear(point => (point is <= 3 or >= 13 ? 100 / 7.0 : 0, 0.5));
        Near(
            4000 * 25 * 0.014 * Sector * Log((nearEdgeM + 3.5) / nearEdgeM),
            Winter([.. Layer("roads", Road("'works_vpd':4000", (-5000, 0), (5000, 0))), .. At((0, -1.75 - nearEdgeM))])[
                0
            ],
            1e-4
        );
    }

    [Fact]
    public void Inside_a_round_area_the_first_metre_is_left_out_and_max_distance_cuts_the_rest_as_in_closed_form()
    {
        string[] site =
        [
            .. Layer("machines", Area(Digger, [.. Enumerable.Range(0, 720).Select(i => Turned((0, 30), i / 2.0))])),
            .. At((0, 0)),
        ];
        var perLog = 25 * 17_000 / 2.0 * Sector / (PI * 900);
        Near(perLog * Log(30), Winter(site)[0], 1e-4);
        Near(perLog * Log(12), Winter([.. site, "--max-distance", "12"])[0], 1e-4);
    }

    [Fact]
    public void A_far_point_falls_off_with_the_square_and_a_line_is_a_strip_as_wide_as_a_lane()
    {
        Near(
            25 * 17_000 / 2.0 / (100 * 100),
            Winter([.. Layer("machines", Point(Digger, (0, 100))), .. At((0, 0))])[0],
            1e-3
        );
        Near(
            25 * 17_000 / 2.0 * Sector * Log(11.75 / 8.25) / (3.5 * 200),
            Winter([.. Layer("machines", Road(Digger, (-100, 10), (100, 10))), .. At((0, 0))])[0],
            1e-4
        );
    }

    [Fact]
    public void A_concave_area_with_a_hole_equals_a_sum_over_its_squares_from_inside_outside_edge_and_corner()
    {
        const double SideM = 0.05;
        const double AreaM2 = 40 * 30 - 15 * 20 - 6 * 16;
        double BySquares((double X, double Y) place)
        {
            var sum = 0.0;
            for (var i = 0; i < 800 * 600; i++)
            {
                var x = (i % 800 + 0.5) * SideM;
                var y = (i / 800 + 0.5) * SideM;
                var squared = Pow(x - place.X, 2) + Pow(y - place.Y, 2);
                var wind = Uneven((int)Round(Atan2(x - place.X, y - place.Y) / Sector + 16) % 16);
                if (squared > 1 && (x, y) is not ((> 15 and < 30, > 10) or (> 4 and < 10, > 4 and < 20)))
                    sum += wind.Pct / 100 / Max(wind.SpeedMs, 1) / squared;
            }
            return 25 * 17_000 * sum * SideM * SideM / AreaM2;
        }

        Wind = AllYear(Uneven);
        (double, double)[] places = [(22, 20), (7, 12), (35, 5), (20, 0), (40, 30), (-0.4, 15), (90, -60)];
        Assert.All(places.Zip(Winter([.. Layer("machines", Area(Digger, Horseshoe, Hole)), .. At(places)])), pair =>
            Near(BySquares(pair.First), pair.Second, 0.003)
        );
    }

    [Fact]
    public void A_bent_lane_equals_its_outline_as_an_area_however_it_is_cut_or_reversed()
    {
        const string Haul = "'works_vpd':100,'dust_coefficient':0.2";
        Wind = AllYear(Uneven);
        var places = At((-3, 3), (3, -3), (0, 0), (-40, 30), (150, -200));
        var expected = Winter([
            .. Layer(
                "machines",
                Area(
                    "'dust_coefficient':7000",
                    [(-50, -1.75), (1.75, -1.75), (1.75, 50), (-1.75, 50), (-1.75, 1.75), (-50, 1.75)]
                )
            ),
            .. places,
        ]);
        string[][] drawings =
        [
            [Road(Haul, (-50, 0), (0, 0), (0, 50))],
            [
                Road(Haul, (0, 50), (0, 0.5)),
                Road(Haul, (0, 0), (-20, 0)),
                Road(Haul, (0, 0), (0, 0.5)),
                Road(Haul, (-50, 0), (-20, 0)),
            ],
        ];
        Assert.All(drawings, roads =>
            Assert.All(expected.Zip(Winter([.. Layer("roads", roads), .. places])), pair =>
                Near(pair.First, pair.Second, 1e-3)
            )
        );
    }

    [Fact]
    public void Two_routes_on_one_bent_road_add_their_vehicles()
    {
        static string Route(int vehicles) => Road($"'works_vpd':{vehicles}", (-50, 0), (0, 0), (0, 50));
        Near(
            Winter([.. Layer("roads", Route(300)), .. At((1, -3))])[0],
            Winter([.. Layer("roads", Route(100), Route(200)), .. At((1, -3))])[0],
            1e-6
        );
    }

    [Fact]
    public void Turning_the_scene_and_the_wind_together_changes_nothing()
    {
        double[] Turning(int points)
        {
            (double, double)[] Turn(params (double, double)[] places) =>
                Array.ConvertAll(places, place => Turned(place, 22.5 * points));
            Wind = AllYear(point => Uneven((point - points + 16) % 16));
            return Winter([
                .. Layer("machines", Area(Digger, Turn(Horseshoe)), Point(Digger, Turn((-30, 40))[0])),
                .. Layer("roads", Road("'works_vpd':900", Turn((-80, -9), (10, -14), (60, 50)))),
                .. At(Turn((22, 20), (-10, -20), (-28, 37), (300, 100))),
            ]);
        }

        Assert.All(Turning(0).Zip(Turning(5)), pair => Near(pair.First, pair.Second, 1e-3));
    }

    [Theory]
    [InlineData("500")]
    [InlineData("150")]
    public void The_fast_sum_is_within_a_thousandth_of_the_precise_one(string reachM)
    {
        var random = new Random(9);
        (double X, double Y) Within(double metres) =>
            (metres * (2 * random.NextDouble() - 1), metres * (2 * random.NextDouble() - 1));
        (double, double)[] Walk((double X, double Y) place) =>
            [
                .. Enumerable
                    .Range(0, 15)
                    .Select(_ =>
                    {
                        var step = Within(12);
                        return place = (place.X + step.X + 6, place.Y + step.Y);
                    }),
            ];
        Wind = AllYear(Uneven);
        string[] site =
        [
            .. Layer(
                "roads",
                Enumerable
                    .Range(1, 5)
                    .Select(i => Road($"'works_vpd':{400 * i},'haul_surface':'unpaved'", Walk(Within(200))))
            ),
            .. Layer("machines", Area(Digger, Horseshoe, Hole)),
            .. Layer("boundary", Road("", (0, -5), (2, -5))),
            .. At(Enumerable.Range(0, 150).Select(i => Within(i < 100 ? 250 : 1500))),
            "--max-distance",
            reachM,
        ];
        var precise = Winter([.. site, "--precise"]);
        var fast = Winter([.. site, "--threads", "1"]);
        Assert.All(precise.Zip(fast), pair => Near(pair.First, pair.Second, 1e-3));
        Assert.NotEqual(precise, fast);
        Assert.Equal(fast, Winter([.. site, "--threads", "3"]));
    }
}
