using NetTopologySuite.IO;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Tests.Support;

/// <summary>Sites made in memory, in local metres.</summary>
internal static class Scenes
{
    public static readonly Origin Anywhere = new("test", 1);

    /// <summary>Two lanes along the x axis, 800 m long.</summary>
    public static Road Street { get; } =
        new()
        {
            Origin = Anywhere,
            Id = "street",
            Line = Line("-400 0, 400 0"),
            Traffic = new(new(900, 100), new(200, 40)),
            SpeedKmh = 50,
            HeavySpeedKmh = 50,
            Flow = TrafficFlow.NonSteady,
            Lanes = 2,
            WidthM = 7,
        };

    public static Vec2[] Line(string coordinates) =>
        Shape.From(new WKTReader().Read($"LINESTRING ({coordinates})")).Lines[0].Points;

    public static Region Rectangle(double x, double y, double width, double depth) =>
        new(new Box(x, y, x + width, y + depth).Ring);

    public static Building House(double x, double y, double width, double depth, double heightM = 7) =>
        new(Anywhere, [Rectangle(x, y, width, depth)], heightM);

    public static Barrier Wall(string coordinates, double heightM = 3) => new(Anywhere, Line(coordinates), heightM);

    public static Site With(params Road[] roads) => new(CoordinateSystem.Local) { Roads = roads };

    /// <summary>A street with a wall, a lawn and uneven houses.</summary>
    public static Site RandomTown(Random random) =>
        With(Street with { GradientPct = 4 * random.NextDouble(), LeftWallM = random.Next(2) }) with
        {
            Buildings =
            [
                .. from row in Enumerable.Range(0, 4)
                from plot in Enumerable.Range(-10, 20)
                where random.NextDouble() < 0.8
                select House(
                    15 * plot + 3 * random.NextDouble(),
                    9 + 17 * row + 4 * random.NextDouble(),
                    7 + 4 * random.NextDouble(),
                    7 + 4 * random.NextDouble(),
                    4 + 8 * random.NextDouble()
                ),
            ],
            Barriers = [Wall(FormattableString.Invariant($"{-random.Next(10, 90)} -6, {random.Next(10, 90)} -6"))],
            Ground = [new GroundArea(Rectangle(-70.3, -120.7, 150, 100), GroundType.Grass)],
        };

    /// <summary>The town, crossed by a viaduct with absorptive parapets, a ramp on a bank, and a cut.</summary>
    public static Site Interchange(Random random)
    {
        var town = RandomTown(random);
        return town with
        {
            Roads =
            [
                .. town.Roads,
                Street with
                {
                    Line = Line("-160 -300, -150 0, -100 300"),
                    Structure = Structure.Viaduct,
                    HeightM = 9,
                    LeftWallM = 2,
                    WallAbsorption = 0.8,
                    WidthM = 12,
                    Lanes = 4,
                },
                Street with
                {
                    Line = Line("100 -20, 180 -300"),
                    Structure = Structure.Embankment,
                    HeightM = 0,
                    EndHeightM = 5,
                },
                Street with
                {
                    Line = Line("-300 110, 300 130"),
                    Structure = Structure.Cut,
                    HeightM = -4,
                },
            ],
        };
    }

    /// <summary>Streets 80 m apart that kink at every crossing, and four houses in each block.</summary>
    public static Site StreetGrid(Random random, int blocksEachWay = 6)
    {
        var range = Enumerable.Range(-blocksEachWay, 2 * blocksEachWay + 1).ToList();
        Road Along(Func<int, Vec2> crossing, int from) =>
            Street with
            {
                Line = [crossing(from), crossing(from + 1)],
                Traffic = Street.Traffic * (0.01 + 0.1 * random.NextDouble()),
                WidthM = 5,
            };
        Vec2 Crossing(int x, int y) => new(80 * x + 5 * (y & 1), 80 * y + 5 * (x & 1));
        return With([
            .. from line in range
            from part in range
            from road in new[] { Along(i => Crossing(i, line), part), Along(i => Crossing(line, i), part) }
            select road,
        ]) with
        {
            Buildings =
            [
                .. from x in range
                from y in range
                from corner in Enumerable.Range(0, 4)
                select House(
                    80 * x + 12 + corner % 2 * 42,
                    80 * y + 12 + corner / 2 * 42,
                    15,
                    15,
                    5 + 5 * random.NextDouble()
                ),
            ],
        };
    }

    public static (Vec2 Position, double HeightM)[] RandomPoints(Random random, Box area, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    (
                        new Vec2(
                            area.MinX + area.Width * random.NextDouble(),
                            area.MinY + area.Height * random.NextDouble()
                        ),
                        1.2 + 3 * random.Next(3)
                    )
                ),
        ];

    public static Site Moved(this Site site, Func<Vec2, Vec2> move)
    {
        Vec2[] Points(Vec2[] points) => [.. points.Select(move)];
        Region Area(Region region) => new([.. region.Rings.Select(Points)]);
        return site with
        {
            Roads = [.. site.Roads.Select(road => road with { Line = Points(road.Line) })],
            Buildings =
            [
                .. site.Buildings.Select(building =>
                    building with
                    {
                        Footprint = [.. building.Footprint.Select(Area)],
                    }
                ),
            ],
            Barriers = [.. site.Barriers.Select(barrier => barrier with { Line = Points(barrier.Line) })],
            Ground = [.. site.Ground.Select(ground => ground with { Area = Area(ground.Area) })],
        };
    }

    /// <summary>NaN where a point has no level.</summary>
    public static double[] DayDb(
        this Site site,
        IReadOnlyList<(Vec2, double)> points,
        SolverOptions? options = null,
        int threads = 2,
        double tileM = Square.SideM
    )
    {
        var workers = new Workers(threads);
        var energies = TileRunner.Solve(
            new NoiseScene(site, options ?? new(), workers, new NoticeLog()),
            points,
            workers,
            tileM: tileM
        );
        return Array.ConvertAll(energies, byGroup => DayNight.Sum(byGroup).DayDb ?? double.NaN);
    }

    public static double DayDb(
        this Site site,
        double x,
        double y,
        double heightM = 1.2,
        SolverOptions? options = null
    ) => site.DayDb([(new Vec2(x, y), heightM)], options)[0];

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double toleranceDb)
    {
        Assert.Equal(expected.Count(), actual.Count());
        Assert.All(expected.Zip(actual), pair =>
            Assert.InRange(pair.Second, pair.First - toleranceDb, pair.First + toleranceDb)
        );
    }
}
