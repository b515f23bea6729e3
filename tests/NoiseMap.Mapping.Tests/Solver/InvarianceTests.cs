using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Solver;

/// <summary>Seeded properties: each scene is its own reference.</summary>
public class InvarianceTests
{
    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6];

    [Theory, MemberData(nameof(Seeds))]
    public void Twice_the_traffic_adds_3_01_dB(int seed)
    {
        var (_, site, points) = Town(seed);
        var doubled = site with { Roads = [.. site.Roads.Select(road => road with { Traffic = road.Traffic * 2 })] };
        AssertClose(site.DayDb(points).Select(db => db + 10 * Log10(2)), doubled.DayDb(points), 1e-9);
    }

    [Theory, MemberData(nameof(Seeds))]
    public void Moving_and_turning_a_scene_changes_nothing(int seed)
    {
        var (random, site, points) = Town(seed);
        var (sin, cos) = SinCos(2 * PI * random.NextDouble());
        var shift = new Vec2(500_000 * random.NextDouble(), 4_000_000 * random.NextDouble());
        Vec2 Move(Vec2 point) => point * cos + point.Left * sin + shift;
        AssertClose(
            site.DayDb(points),
            site.Moved(Move).DayDb([.. points.Select(point => (Move(point.Position), point.HeightM))]),
            0.1
        );
    }

    [Theory, MemberData(nameof(Seeds))]
    public void Splitting_reversing_and_shuffling_a_road_changes_nothing(int seed)
    {
        var (random, site, points) = Town(seed);
        Vec2[] cuts =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(_ => 800 * random.NextDouble() - 400)
                .Append(-400)
                .Append(400)
                .Order()
                .Select(x => new Vec2(x, 0)),
        ];
        var road = site.Roads[0];
        Road[] pieces =
        [
            .. cuts.Zip(cuts.Skip(1), (a, b) =>
                random.Next(2) == 0
                    ? road with
                    {
                        Line = [a, b],
                    }
                    : road with
                    {
                        Line = [b, a],
                        GradientPct = -road.GradientPct,
                        LeftWallM = road.RightWallM,
                        RightWallM = road.LeftWallM,
                    }
            ),
        ];
        random.Shuffle(pieces);
        AssertClose(site.DayDb(points), (site with { Roads = pieces }).DayDb(points), 0.1);
    }

    [Theory, MemberData(nameof(Seeds))]
    public void Threads_and_tiles_change_no_bit(int seed)
    {
        var (random, site, points) = Town(seed);
        site = site with { Roads = [.. site.Roads, Street with { Line = Line("170 -900, 170 0, 190 200, 260 900") }] };
        Assert.Equal(
            site.DayDb(points, threads: 1, tileM: 5000),
            site.DayDb(points, threads: 1 + seed, tileM: random.Next(5, 90))
        );
    }

    [Theory, MemberData(nameof(Seeds))]
    public void The_default_solver_agrees_with_its_slow_twin(int seed)
    {
        var (_, site, points) = Town(seed);
        AssertClose(site.DayDb(points, new SolverOptions { Precise = true }), site.DayDb(points), 0.3);
    }

    [Fact]
    public void A_street_without_traffic_changes_nothing()
    {
        var (_, site, points) = Town(1);
        Assert.Equal(
            site.DayDb(points),
            (site with { Roads = [.. site.Roads, Street with { Line = Line("0 0, 20 90"), Traffic = default }] }).DayDb(
                points
            )
        );
    }

    private static (Random, Site, (Vec2 Position, double HeightM)[]) Town(int seed)
    {
        var random = new Random(seed);
        return (random, RandomTown(random), RandomPoints(random, new Box(-180, -150, 180, 120), 100));
    }
}
