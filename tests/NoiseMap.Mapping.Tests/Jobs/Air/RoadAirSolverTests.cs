using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Tests.Jobs.Air.RoadAirScenes;

namespace NoiseMap.Mapping.Tests.Jobs.Air;

/// <summary>The solvers against closed forms and each other, and what must not change their results.</summary>
public class RoadAirSolverTests
{
    /// <summary>3,600 vehicles an hour at 1 g/km emit 1 mg/(m·s) of SPM and 0.523 mL/(m·s) of NOx.</summary>
    private static readonly Road Unit = Scenes.Street with
    {
        Line = Scenes.Line("-3000 0, 3000 0"),
        Traffic = new(new(3600, 0), new(3600, 0)),
        Exhaust = new(1, 1, 1, 1) { Counts = [.. Enumerable.Repeat(new HourlyTraffic(1, 1), 24)] },
    };

    private static readonly WindClimate Wind = Uneven(new Random(1));
    private static readonly Site Town = WithWorksTraffic(Scenes.Interchange(new Random(2)));

    private static Site WithWorksTraffic(Site town) =>
        town with
        {
            Roads = [.. town.Roads.Select(road => road with { WorksVpd = 200 })],
        };

    private static readonly (Vec2, double)[] Points = Scenes.RandomPoints(
        new Random(3),
        new Box(-450, -350, 450, 350),
        60
    );

    public static TheoryData<string, double, double, double, double> Sections =>
        new()
        {
            { "AtGrade", 0, 0, 1, 1.5 },
            { "AtGrade", 0, 2, 3, 1.5 },
            { "AtGrade", 0, 3, 4, 4 },
            { "Embankment", 6, 0, 3.5, 1.5 },
            { "Embankment", 0.5, 0, 1, 1.5 },
            { "Embankment", 6, 3, 10, 4 },
            { "Cut", -5, 0, 1, 1.5 },
            { "Cut", -5, 3, 1, 1.5 },
            { "Viaduct", 10, 0, 11, 1.5 },
            { "Viaduct", 10, 1, 12, 1.5 },
        };

    [Theory]
    [MemberData(nameof(Sections))]
    public void A_long_road_across_the_wind_is_a_line_source(
        string structure,
        double surfaceM,
        double wallM,
        double sourceM,
        double firstSigmaZM
    )
    {
        var site = Scenes.With(
            Unit with
            {
                Structure = Enum.Parse<Structure>(structure),
                HeightM = surfaceM,
                LeftWallM = wallM,
                RightWallM = wallM,
            }
        );
        foreach (var (precise, distanceM) in new[] { (true, 20.0), (false, 2), (false, 20), (false, 150) })
        {
            var sigmaZ = firstSigmaZM + 0.31 * Pow(Max(distanceM - 3.5, 0), 0.83);
            var windMs = 3 * Pow(sourceM / 10, 0.2);
            var line =
                (Exp(-Pow((5 - sourceM) / sigmaZ, 2) / 2) + Exp(-Pow((5 + sourceM) / sigmaZ, 2) / 2))
                / (Sqrt(Tau) * windMs * sigmaZ);
            var means = AirOf(site, Always(From(North, 3)) with { HeightM = 10 }, precise).At(0, -distanceM, 5);
            AssertWithin(0.002, line, means[Spm]);
            AssertWithin(0.002, 0.523 * line, means[Nox]);
        }
    }

    /// <summary>Away from the road the puff is 1/2l + 1/2m, whose integral along a line is an arc tangent.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void In_a_calm_the_road_within_reach_gives_the_puffs_integral(bool precise)
    {
        double Along(double gamma, double verticalM)
        {
            var slantM = Sqrt(40 * 40 + Pow(0.3 / gamma * verticalM, 2));
            return 2 * Atan(Sqrt(100 * 100 - 40 * 40) / slantM) / (slantM * Pow(Tau, 1.5) * gamma);
        }
        var air = AirOf(Scenes.With(Unit), Always(Calm), precise, reachM: 100);
        AssertWithin(
            0.001,
            (Along(0.18, 0.5) + Along(0.18, 2.5) + Along(0.09, 0.5) + Along(0.09, 2.5)) / 2,
            air.At(0, 40)[Spm]
        );
        Assert.Equal(new double[4], air.At(0, 100.01));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_north_wind_loads_the_south_side_and_gives_the_centre_line_half(bool precise)
    {
        var air = AirOf(Scenes.With(Unit), Always(From(North)), precise);
        Assert.True(air.At(0, -20)[Nox] > 0.01);
        Assert.Equal(0, air.At(0, 20)[Nox]);
        AssertWithin(0.02, air.At(0, -1)[Nox] / 2, air.At(0, 0)[Nox]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.9)]
    public void The_fast_solver_is_within_1_percent_of_the_precise_one(double calmShare)
    {
        var wind = Uneven(new Random(4), calmShare) with { HeightM = 10 };
        (Vec2, double)[] points =
        [
            .. Points,
            .. Scenes.RandomPoints(new Random(5), new Box(-160, -12, 110, 12), 40),
            (new(0, 0), 1),
            (new(400, 0), 1),
            (new(-150, 0), 12),
            (new(899, 0), 0),
        ];
        AssertWithin(0.01, AirOf(Town, wind, precise: true).At(points), AirOf(Town, wind).At(points));
    }

    [Fact]
    public void Results_are_linear_in_emission()
    {
        var more = Town with
        {
            Roads =
            [
                .. Town.Roads.Select(road => road with { Traffic = road.Traffic * 3, WorksVpd = 7 * road.WorksVpd }),
            ],
        };
        AssertWithin(
            1e-5,
            [
                .. AirOf(Town, Wind)
                    .At(Points)
                    .Select(means => new[] { 3 * means[0], 3 * means[1], 7 * means[2], 7 * means[3] }),
            ],
            AirOf(more, Wind).At(Points)
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(11)]
    public void Turning_and_moving_the_scene_with_the_wind_changes_nothing(int points)
    {
        var north = WindRose.Upwind(points);
        Vec2 Turn(Vec2 place) => north * place.Y - north.Left * place.X + new Vec2(512_345, 3_950_000);
        double[] Turned(double[] byPoint) => [.. byPoint[^points..], .. byPoint[..^points]];
        var turned = ByHour(hour =>
            Wind.Hours[hour] with
            {
                Shares = Turned(Wind.Hours[hour].Shares),
                SpeedsMs = Turned(Wind.Hours[hour].SpeedsMs),
            }
        );
        AssertWithin(
            1e-4,
            AirOf(Town, Wind).At(Points),
            AirOf(Town.Moved(Turn), turned).At([.. Points.Select(point => (Turn(point.Item1), point.Item2))])
        );
    }

    [Fact]
    public void Cutting_reversing_and_reordering_roads_changes_nothing()
    {
        IEnumerable<Road> Parts(Road road)
        {
            var line = Polyline.Densified(road.Line, 13);
            double HeightAt(int i) =>
                double.Lerp(road.HeightM, road.EndHeightM ?? road.HeightM, i / (line.Length - 1.0));
            return Enumerable
                .Range(1, line.Length - 1)
                .Select(i =>
                    road with
                    {
                        Line = [line[i], line[i - 1]],
                        HeightM = HeightAt(i),
                        EndHeightM = HeightAt(i - 1),
                        LeftWallM = road.RightWallM,
                        RightWallM = road.LeftWallM,
                    }
                );
        }

        AssertWithin(
            0.005,
            AirOf(Town, Wind).At(Points),
            AirOf(Town with { Roads = [.. Town.Roads.SelectMany(Parts).Reverse()] }, Wind).At(Points)
        );
    }

    [Fact]
    public void Tiles_and_threads_leave_no_trace()
    {
        var air = AirOf(Town, Wind, reachM: 200);
        Assert.Equal(Points.Select(point => air.At([point], threads: 1)[0]), air.At(Points, threads: 3));
    }

    [Fact]
    public void Receivers_along_a_uniform_road_show_no_beads()
    {
        var air = AirOf(
            Scenes.With([
                .. Enumerable.Range(-30, 60).Select(i => Unit with { Line = [new(23 * i, 0), new(23 * i + 23, 0)] }),
            ]),
            Wind
        );
        Assert.All((double[])[0, 2, 6, 30], y =>
            Assert.All(Enumerable.Range(1, 23), x => AssertWithin(0.003, air.At(0, y)[Nox], air.At(x, y)[Nox]))
        );
    }
}
