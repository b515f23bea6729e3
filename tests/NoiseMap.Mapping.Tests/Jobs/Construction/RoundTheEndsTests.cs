using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Tests.Jobs.Construction.WorksScenes;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Jobs.Construction;

/// <summary>
/// Sound round the ends of screens. Expected levels are closed forms, written out here, or those of another drawing of
/// the same obstacle, or those over the top alone. The curve's table is within 0.01 dB of its formula.
/// </summary>
public class RoundTheEndsTests
{
    private const double TableDb = 0.01;

    [Fact]
    public void A_short_wall_passes_what_goes_round_each_end_and_the_rest_over_its_top()
    {
        var round = Round("0 0, -3 10, 0 20") + Round("0 0, 8 10, 0 20");
        var over = Curve(2 * Sqrt(100 + 6.5 * 6.5) - 20);
        var site = Open with { Barriers = [Wall("-3 10, 8 10", 8)] };
        Assert.Equal(Db(round + (1 - round) * over), ChangeDb(site, 0, 20), TableDb);
        Assert.Equal(Db(over), ChangeDb(site, 0, 20, OverTopOnly), 1e-6);
    }

    [Fact]
    public void An_end_that_the_path_just_misses_follows_the_curve_in_view()
    {
        var round = Curve(20 - 2 * Sqrt(100.09)) + Round("0 0, 8 10, 0 20");
        var over = Curve(2 * Sqrt(100 + 6.5 * 6.5) - 20);
        var site = Open with { Barriers = [Wall("0.3 10, 8 10", 8)] };
        Assert.Equal(Db(round + (1 - round) * over), ChangeDb(site, 0, 20), TableDb);
        Assert.Equal(0, ChangeDb(site, -2.5, 20), 1e-9);
    }

    [Fact]
    public void Behind_a_tower_the_level_is_that_of_the_strings_round_it()
    {
        var site = Open with { Buildings = [House(-10, 10, 25, 20, 150)] };
        var round = Round("0 0, -10 10, -10 30, 0 40") + Round("0 0, 15 10, 15 30, 0 40");
        var over = Pow(10, ChangeDb(site, 0, 40, OverTopOnly) / 10);
        Assert.Equal(Db(round + (1 - round) * over), ChangeDb(site, 0, 40), TableDb);
        Assert.True(round > 1000 * over);
    }

    [Fact]
    public void The_way_out_of_an_open_yard_leads_back_past_the_machine() =>
        Assert.Equal(
            Db(
                2 * Round("0 0, 4 -6, 10 -6, 10 8, 0 20")
                    + Curve(Sqrt(64 + 998.5 * 998.5) + Sqrt(144 + 998.5 * 998.5) - 20)
            ),
            ChangeDb(Open with { Barriers = [Wall("-4 -6, -10 -6, -10 8, 10 8, 10 -6, 4 -6", 1000)] }, 0, 20),
            TableDb
        );

    [Theory]
    [InlineData("-300 10, 300 10")]
    [InlineData("-300 8, 2 8, 2 12, -2 12, -2 16, 300 16")]
    [InlineData("-20 -10, 20 -10, 20 10, -20 10, -20 -10")]
    [InlineData("-20 -10, 20 -10, 20 6, -3 6, -3 11, 5 11, 5 16, -20 16, -20 -10")]
    public void A_long_or_closed_wall_has_no_way_round_however_it_winds(string line)
    {
        // Sound may avoid a bend, but not the last wall: the least that one wall on this path takes off.
        var oneWallDb = Db(Curve(2 * Sqrt(225 + 6.5 * 6.5) - 30));
        var site = Open with { Barriers = [Wall(line, 8)] };
        Assert.InRange(ChangeDb(site, 0, 30), ChangeDb(site, 0, 30, OverTopOnly) - 1e-9, oneWallDb);
    }

    [Theory]
    [InlineData("-300 10, 300 10")]
    [InlineData("-300 10, -7 10", "3 10, -7.02 10", "3 10.03, 300 10")]
    [InlineData("-20 -10, 20 -10, 20 10, -20 10, -20 -10")]
    [InlineData("-25 10, 25 10", "20 15, 20 -10, -20 -10", "-20 -9.97, -20 10")]
    public void A_long_wall_or_a_closed_fence_keeps_the_figure_over_its_top_in_any_pieces(params string[] lines)
    {
        var site = Open with { Barriers = [.. lines.Select(line => Wall(line, 8))] };
        Assert.Equal(Db(Curve(2 * Sqrt(100 + 6.5 * 6.5) - 20)), ChangeDb(site, 0, 20), 1e-6);
    }

    [Fact]
    public void A_closed_courtyard_hears_only_what_comes_over_its_roofs()
    {
        var ring = new Region(new Box(-20, 10, 20, 50).Ring, new Box(-10, 20, 10, 40).Ring);
        var whole = Open with { Buildings = [new Building(Anywhere, [ring], 15)] };
        var wings = Open with
        {
            Buildings =
            [
                House(-20, 10, 40, 10, 15),
                House(-20, 40, 40, 10, 15),
                House(-20, 20, 10, 20, 15),
                House(10, 20, 10, 20, 15),
            ],
        };
        var overDb = ChangeDb(whole, 2, 30, OverTopOnly);
        Assert.Equal(overDb, ChangeDb(whole, 2, 30), 1e-6);
        Assert.Equal(overDb, ChangeDb(wings, 2, 30), 1e-6);
    }

    [Fact]
    public void Sound_that_gets_round_a_building_still_meets_the_fence_that_is_joined_to_it()
    {
        var fence = Fence("-4 10, -20 10, -20 -10, 20 -10, 20 10, 4 10", 3);
        var site = Open with { Buildings = [House(-4, 10, 8, 4, 200)], Barriers = [fence] };
        var round = 2 * Round("0 0, 4 10, 4 14, 0 20");
        var pastFence = Curve(2 * Sqrt(100 + 1.5 * 1.5) - 20) + 0.1;
        var over = Pow(10, ChangeDb(site, 0, 20, OverTopOnly) / 10);
        Assert.Equal(Db(round * pastFence + (1 - round) * over), ChangeDb(site, 0, 20), TableDb);
    }

    [Fact]
    public void A_point_on_the_wall_that_faces_the_machine_is_not_screened() =>
        Assert.Equal(0, ChangeDb(Open with { Buildings = [House(-5, 10, 10, 10)] }, 1.3, 10), 1e-9);

    [Fact]
    public void A_roadside_wall_has_ends_as_a_barrier_in_its_place_has()
    {
        var road = Street with { Line = Line("-6 20, 9 20"), RightWallM = 6 };
        var edgeY = 20 - road.EdgeM;
        var barrier = Wall(FormattableString.Invariant($"-6 {edgeY}, 9 {edgeY}"), 6);
        var site = Open with { Roads = [road] };
        Assert.Equal(ChangeDb(Open with { Barriers = [barrier] }, 0, 40), ChangeDb(site, 0, 40), 1e-6);
        Assert.True(ChangeDb(site, 0, 40) > ChangeDb(site, 0, 40, OverTopOnly) + 1);
    }

    [Fact]
    public void A_kerb_far_below_the_path_changes_nothing()
    {
        var site = Open with { Buildings = [House(-5, 10, 10, 10, 20)] };
        var withKerb = site with { Barriers = [Wall("-4 4, 4 4", 0.1)] };
        Assert.Equal(ChangeDb(site, 0, 30), ChangeDb(withKerb, 0, 30), TableDb);
    }

    [Fact]
    public void A_building_screens_alike_however_it_is_cut()
    {
        var random = new Random(17);
        for (var trial = 0; trial < 20; trial++)
        {
            var cutM = 2 + 20 * random.NextDouble();
            var overlapM = trial % 2 * 1.5;
            var shape = new Region(Line("-12 10, 12 10, 12 18, -4 18, -4 30, -12 30, -12 10"));
            var whole = Changes(Open with { Buildings = [new Building(Anywhere, [shape], 14)] });
            var parts = Changes(
                Open with
                {
                    Buildings =
                    [
                        House(-12, 10, cutM + overlapM, 8, 14),
                        House(cutM - 12, 10, 24 - cutM, 8, 14),
                        House(-12, 18 - overlapM, 8, 12 + overlapM, 14),
                    ],
                }
            );
            for (var i = 0; i < 50; i++)
            {
                var place = new Vec2(100 * random.NextDouble() - 50, 31 + 30 * random.NextDouble());
                Assert.Equal(whole(place), parts(place), 0.1);
            }
        }
    }

    [Theory]
    [InlineData("wall")]
    [InlineData("fence with a gate")]
    [InlineData("wall with a step")]
    [InlineData("house")]
    [InlineData("tower with a low wing")]
    [InlineData("houses")]
    public void The_level_has_no_step_at_the_edge_of_a_shadow(string name)
    {
        var site = name switch
        {
            "wall" => Open with { Barriers = [Wall("-6 10, 9 14", 6)] },
            "fence with a gate" => Open with { Barriers = [Fence("3 10, 20 10, 20 -9, -20 -9, -20 10, -2 10", 4)] },
            "wall with a step" => Open with { Barriers = [Wall("-30 10, 2 10", 2.5), Wall("2 10, 12 10", 9)] },
            "house" => Open with { Buildings = [House(3, 10, 12, 9, 12)] },
            "tower with a low wing" => Open with { Buildings = [House(-5, 10, 10, 10, 40), House(5, 10, 20, 10, 4)] },
            _ => Open with { Buildings = Houses(new Random(3)) },
        };
        Assert.InRange(LargestStepDb(Changes(site)), 0, 1);
        Assert.InRange(LargestStepDb(Changes(site, OverTopOnly)), 5, 100);
    }

    private static Building[] Houses(Random random) =>
        [
            .. from row in Enumerable.Range(0, 3)
            from column in Enumerable.Range(-3, 6)
            select House(13 * column + 4 * random.NextDouble(), 8 + 11 * row, 8, 7, 6 + 6 * random.NextDouble()),
        ];

    /// <summary>Along a line behind the screens, in steps of 1 cm.</summary>
    private static double LargestStepDb(Func<Vec2, double> changeDb)
    {
        var levels = Enumerable.Range(-6000, 12001).Select(i => changeDb(new Vec2(i / 100.0, 45))).ToList();
        return levels.Zip(levels.Skip(1), (a, b) => Abs(a - b)).Max();
    }

    private static double Db(double share) => 10 * Log10(share);

    /// <summary>The share that follows a string in plan.</summary>
    private static double Round(string line)
    {
        var points = Line(line);
        return Curve(Polyline.Length(points) - points[0].DistanceTo(points[^1])) - Curve(Hand.LongestDetourM);
    }

    private static double Curve(double detourM) =>
        Pow(
            10,
            detourM switch
            {
                >= 1 => -18.4 - 10 * Log10(detourM),
                >= 0 => -5 - 15.2 * Asinh(Pow(detourM, 0.42)),
                _ => Min(0, -5 + 15.2 * Asinh(Pow(-detourM, 0.42))),
            } / 10
        );
}
