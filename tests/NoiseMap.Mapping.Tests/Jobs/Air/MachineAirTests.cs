using NoiseMap.Dispersion;
using NoiseMap.Mapping.Jobs.Air.Machines;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Jobs.Air;

/// <summary>Expected values are closed forms written out here, or those of the lattice, the slow twin.</summary>
public class MachineAirTests
{
    private const string Bend = "0 0, 120 0, 120 15, 15 15, 15 90, 0 90, 0 0";

    private static readonly WindClimate North = Winds(new([1, .. new double[15]], [2, .. new double[15]], 0));
    private static readonly WindClimate Mixed = Winds(Rose(0));
    private static readonly Machine Yard = Over(Rectangle(0, 0, 60, 40));

    [Fact]
    public void A_point_gives_the_plume_for_the_share_of_the_year_that_it_runs()
    {
        var sigmaY = 1.5 + 1.82 * 0.1107 * Pow(100, 0.929);
        var sigmaZ = 2.9 + 0.1046 * Pow(100, 0.826);
        var perGram =
            (1 + Exp(-9 / (2 * sigmaZ * sigmaZ)))
            / (Tau * 2 * Pow(1.5, 0.2) * sigmaY * sigmaZ)
            / 3600
            * (10 / 24.0)
            * (300 / 365.0);
        var values = Solve(
            [Yard with { Place = WorkPlace.At(default) }],
            North,
            [new(0, -100), new(0, 100), new(0, -501)]
        );
        Assert.Equal(300 * 523 * perGram, values[0][0], 1e-12);
        Assert.Equal(12 * 1000 * perGram, values[0][1], 1e-12);
        Assert.Equal((0, 0), (values[1][0], values[2][0]));
    }

    [Fact]
    public void A_long_line_across_the_wind_is_the_line_source_without_beads()
    {
        var sigmaZ = 2.9 + 0.1046 * Pow(20, 0.826);
        var expected =
            300
            * 523
            / 3600.0
            / 600
            * (1 + Exp(-9 / (2 * sigmaZ * sigmaZ)))
            / (Sqrt(Tau) * 2 * Pow(1.5, 0.2) * sigmaZ)
            * (10 / 24.0)
            * (300 / 365.0);
        var values = Solve(
            [Yard with { Place = new([], [Line("-300 0, 300 0")]) }],
            North,
            [.. Enumerable.Range(0, 200).Select(i => new Vec2(i * 0.37, -20))]
        );
        Assert.All(values, value => Assert.Equal(1, value[0] / expected, 0.005));
    }

    [Fact]
    public void A_north_wind_loads_the_south() =>
        Assert.True(Nox(Yard, 30, -10, North) > 0 && Nox(Yard, 30, 50, North) == 0);

    [Theory]
    [InlineData("0 0, 60 0, 60 40, 0 40, 0 0", Stability.D, 1.5)]
    [InlineData("0 0, 200 30, 130 170, 0 0", Stability.A, 3)]
    [InlineData(Bend, Stability.G, 3)]
    [InlineData(Bend, Stability.D, 15)]
    [InlineData("0 0, 80 0, 120 70", Stability.F, 2)]
    public void The_fast_sum_is_within_2_percent_of_the_lattice(string outline, Stability stability, double heightM)
    {
        var line = Line(outline);
        var machine = (line[0] == line[^1] ? Over(new Region(line)) : Yard with { Place = new([], [line]) }) with
        {
            HeightM = heightM,
        };
        var random = new Random(9);
        var bounds = machine.Place.Bounds;
        Vec2[] places =
        [
            .. line,
            .. RandomPoints(random, bounds.Grow(10), 15)
                .Concat(RandomPoints(random, bounds.Grow(300), 15))
                .Select(point => point.Position),
        ];
        foreach (var wind in new[] { Mixed, North })
        {
            var fast = Solve([machine], wind, places, stability: stability);
            var precise = Solve([machine], wind, places, precise: true, stability: stability);
            // The flank of a lone plume falls towards zero, where a ratio means nothing.
            var floor = wind == North ? 0.1 * precise.Max(value => value[0]) : 0;
            Assert.All(fast.Zip(precise), pair =>
                Assert.Equal(pair.Second[0], pair.First[0], 0.02 * Max(floor, pair.Second[0]))
            );
        }
    }

    [Fact]
    public void Turning_the_scene_and_the_wind_together_changes_nothing()
    {
        var east = WindRose.Upwind(4 + 3);
        Vec2 Turned(Vec2 place) => east * place.X + east.Left * place.Y + new Vec2(-12000, 37000);
        Vec2[] places = [new(5, 5), new(60, 40), new(-200, 130)];
        var before = Solve([Over(new Region(Line(Bend)))], Mixed, places);
        var after = Solve(
            [Over(new Region(Array.ConvertAll(Line(Bend), Turned)))],
            Winds(Rose(3)),
            Array.ConvertAll(places, Turned)
        );
        Assert.All(before.Zip(after), pair => Assert.Equal(1, pair.Second[0] / pair.First[0], 1e-6));
    }

    [Fact]
    public void Values_are_linear_in_emission_count_and_hours()
    {
        var one = Nox(Yard);
        var other = Over(Rectangle(100, 0, 20, 20));
        Assert.Equal(3, Nox(Yard with { Count = 3 }) / one, 1e-9);
        Assert.Equal(2, Nox(Yard with { Engine = Yard.Engine! with { NoxGPerHour = 600 } }) / one, 1e-9);
        Assert.Equal(0.4, Nox(Yard with { Engine = Yard.Engine! with { HoursPerDay = 4 } }) / one, 1e-9);
        Assert.Equal(
            2 * one + Nox(other),
            Solve([Yard, other, Over(Rectangle(0, 0, 60, 40))], Mixed, [new(30, -10)])[0][0],
            1e-12
        );
    }

    [Fact]
    public void A_higher_exhaust_or_a_wider_start_lowers_the_values_nearby()
    {
        Assert.True(Nox(Yard with { HeightM = 6 }) < 0.7 * Nox(Yard));
        Assert.True(Nox(Yard with { Engine = Yard.Engine! with { WidthM = 200 } }) < 0.7 * Nox(Yard));
    }

    [Fact]
    public void Each_part_has_its_own_width_and_its_share_by_area()
    {
        Assert.Equal(
            [40, 6, 3],
            new[] { Rectangle(0, 0, 60, 40), Rectangle(0, 0, 6, 2000), Rectangle(0, 0, 1, 1) }.Select(
                MachineSpread.WidthOf
            )
        );
        Assert.Equal(15 * 2 * (2 - Sqrt(2)), MachineSpread.WidthOf(new Region(Line(Bend))), 0.1);
        var far = Rectangle(2000, 0, 20, 360);
        Assert.Equal(0.25, Nox(Over(Rectangle(0, 0, 60, 40), far)) / Nox(Yard), 1e-9);
    }

    [Fact]
    public void Only_the_winds_of_the_working_hours_count_each_in_its_own_class()
    {
        var half = Rose(0) with
        {
            Shares = [.. Rose(0).Shares.Select(share => share / 2)],
            CalmShare = Rose(0).CalmShare / 2,
        };
        var classed = Mixed with
        {
            HoursByStability =
            [
                .. Enumerable
                    .Range(0, 24)
                    .Select(hour =>
                        hour is >= 8 and < 18
                            ? new Dictionary<Stability, WindRose> { [Stability.B] = half, [Stability.F] = half }
                            : new() { [Stability.G] = Rose(5) }
                    ),
            ],
        };
        var unstable = Solve([Yard], Mixed, [new(30, -100)], stability: Stability.B)[0][0];
        var stable = Solve([Yard], Mixed, [new(30, -100)], stability: Stability.F)[0][0];
        Assert.True(stable > 2 * unstable);
        Assert.Equal((unstable + stable) / 2, Nox(Yard, 30, -100, classed), 1e-12);
    }

    [Fact]
    public void No_value_depends_on_its_neighbours_or_the_threads()
    {
        Vec2[] places =
        [
            .. RandomPoints(new Random(2), new Box(-300, -300, 300, 300), 60).Select(point => point.Position),
        ];
        Assert.Equal(
            Solve([Yard], Mixed, places, threads: 1)[..5].Select(value => value[0]),
            places[..5].Select(place => Nox(Yard, place.X, place.Y))
        );
        Assert.Equal(Solve([Yard], Mixed, places, threads: 1), Solve([Yard], Mixed, places, threads: 4));
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(5, 2)]
    [InlineData(11, 20)]
    public void No_place_of_a_fine_scan_beats_the_search_for_the_hour_s_maximum(int point, double heightM)
    {
        Machine[] machines =
        [
            Over(new Region(Line(Bend))),
            Yard with
            {
                Place = WorkPlace.At(new(70, 50)),
                Count = 0.3,
            },
            Yard with
            {
                Place = new([], [Line("40 95, 130 80")]),
            },
        ];
        var spreads = MachineSpread.Of(
            MachineEmission.Of(machines.Select(machine => machine with { HeightM = heightM }), new NoticeLog()),
            _ => 1
        );
        var field = new MachineField(spreads, MachineWeather.OfHour(North, Stability.D, 2), 500, precise: false);
        var ground = new OneHourGround([Rectangle(-5, -5, 140, 90)], spreads);
        var found = new OneHourSearch(field, spreads, ground, 1.5, 500)
            .Highest(point, CancellationToken.None)
            .Nox!.Value;
        var scan = ground
            .Edges.SelectMany(ring => Polyline.Densified(ring, 0.5))
            .Concat(
                from x in Enumerable.Range(-50, 110)
                from y in Enumerable.Range(-50, 110)
                select new Vec2(10 * x, 10 * y)
            );
        Assert.True(ground.Nearest(found).DistanceTo(found) < 1e-6);
        Assert.InRange(
            field.At(found, 1.5, point).Nox
                / scan.Where(place => ground.Nearest(place).DistanceTo(place) < 1e-6)
                    .Max(place => field.At(place, 1.5, point).Nox),
            0.999,
            1.02
        );
    }

    private static WindRose Rose(int turn) =>
        new(
            [.. Enumerable.Range(16 - turn, 16).Select(point => 0.8 * (point % 16 + 1) / 136)],
            [.. Enumerable.Range(16 - turn, 16).Select(point => 1.5 + point % 16 % 3)],
            0.2
        );

    private static WindClimate Winds(WindRose rose) => new(Anywhere) { Hours = [.. Enumerable.Repeat(rose, 24)] };

    private static Machine Over(params Region[] areas) =>
        new(Anywhere, "1", new(areas, []))
        {
            Engine = new() { NoxGPerHour = 300, SpmGPerHour = 12 },
        };

    private static double Nox(Machine machine, double x = 30, double y = -10, WindClimate? wind = null) =>
        Solve([machine], wind ?? Mixed, [new(x, y)])[0][0];

    private static double[][] Solve(
        Machine[] machines,
        WindClimate wind,
        Vec2[] places,
        bool precise = false,
        Stability? stability = null,
        int threads = 2
    ) =>
        new FieldTiles(
            2,
            new MachineAir(machines, wind, new WorkingTime(), 500, precise, new NoticeLog(), stability).NewSolver,
            new Workers(threads)
        ).AtPoints([.. places.Select(place => (place, 1.5))]);
}
