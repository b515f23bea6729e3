using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Solver;

public class OpenRoadTests
{
    [Fact]
    public void Receivers_along_a_uniform_road_show_no_beads()
    {
        var levels = With(Street with { Line = Line("-2000 0, -33 0, 0.4 0, 2000 0") })
            .DayDb([.. Enumerable.Range(-100, 200).Select(i => (new Vec2(0.37 * i, 3), 1.2))]);
        Assert.InRange(levels.Max() - levels.Min(), 0, 0.01);
    }

    [Theory]
    [InlineData(0, 1.75, 0)]
    [InlineData(400, 0, 1.2)]
    [InlineData(0, 5, 3)]
    [InlineData(30, 5, 1.2)]
    [InlineData(0, 10, 1.2)]
    [InlineData(10, 20, 7)]
    public void A_receiver_on_a_lane_a_wall_a_corner_or_a_roof_edge_has_a_finite_level(
        double x,
        double y,
        double heightM
    )
    {
        var site = With(Street) with { Barriers = [Wall("-30 5, 30 5")], Buildings = [House(0, 10, 10, 10)] };
        // On an edge the level jumps, so the solvers may take either side. Neither may be louder than on the open road.
        foreach (
            var options in new[]
            {
                new SolverOptions(),
                new SolverOptions { Precise = true },
            }
        )
        {
            var levelDb = site.DayDb(x, y, heightM, options);
            Assert.True(double.IsFinite(levelDb));
            Assert.True(levelDb <= With(Street).DayDb(x, y, heightM, options) + 0.05);
        }
    }

    [Fact]
    public void A_narrow_gap_in_a_wall_is_heard_as_the_slow_twin_hears_it()
    {
        var site = With(Street) with { Barriers = [Wall("-450 5, 21 5", 6), Wall("24 5, 450 5", 6)] };
        Assert.Equal(site.DayDb(0, 40, 1.2, new SolverOptions { Precise = true }), site.DayDb(0, 40), 0.3);
    }

    [Fact]
    public void A_hairline_between_two_lawns_is_one_lawn()
    {
        Site Lawns(params Region[] areas) =>
            With(Street) with
            {
                Ground = [.. areas.Select(area => new GroundArea(area, GroundType.Grass))],
            };
        Assert.Equal(
            Lawns(Rectangle(-450, 4, 900, 200)).DayDb(0, 100),
            Lawns(Rectangle(-450, 4, 900, 46), Rectangle(-450, 50.02, 900, 154)).DayDb(0, 100),
            0.01
        );
    }

    [Fact]
    public void The_carriageway_is_paved_whatever_the_ground_layer_says()
    {
        Site Lawn(double fromY) =>
            With(Street) with
            {
                Ground = [new GroundArea(Rectangle(-450, fromY, 900, 300), GroundType.Grass)],
            };
        Assert.Equal(Lawn(3.5).DayDb(0, 25), Lawn(-100).DayDb(0, 25), 0.01);
    }

    [Fact]
    public void Traffic_keeps_left_so_the_climbing_side_is_louder()
    {
        var climb = Street with { GradientPct = 6, WidthM = 14, Traffic = new(new(0, 100), default) };
        // In closed form, the northern lane gains 0.14 × 6 + 0.05 × 6² dB.
        foreach (var y in new[] { 9, -9 })
            Assert.Equal(
                Reference.DayDb(climb, new(new(0, y), 1.2), (source, _) => source.Plan.Y > 0 ? 2.64 : 0),
                With(climb).DayDb(0, y, 1.2, Reference.NoAir),
                0.05
            );
    }

    [Fact]
    public void A_wall_on_the_road_edge_equals_a_barrier_there_and_screens_one_side()
    {
        var walled = With(Street with { LeftWallM = 3, VergeM = 1.5 });
        Assert.Equal(
            (With(Street) with { Barriers = [Wall("-400 5, 400 5")] }).DayDb(0, 20),
            walled.DayDb(0, 20),
            0.001
        );
        Assert.Equal(With(Street).DayDb(0, -20), walled.DayDb(0, -20), 0.01);
    }

    [Fact]
    public void Out_of_reach_there_is_no_level() => Assert.Equal(double.NaN, With(Street).DayDb(0, 510));
}
