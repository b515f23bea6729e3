using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Shielding;

/// <summary>Seeded properties. The expected level is that of a twin scene without the cut or the building.</summary>
public class FootprintPropertyTests
{
    public static TheoryData<BuildingModel> Models => [BuildingModel.Mixed, BuildingModel.Rows, BuildingModel.Paths];

    [Theory, MemberData(nameof(Models))]
    public void However_a_building_is_cut_it_screens_as_its_union(BuildingModel model)
    {
        var random = new Random(17);
        for (var trial = 0; trial < 12; trial++)
        {
            var turn = Turn(random);
            var boxes = trial % 2 == 0 ? Ring(random) : BarWithWings(random);
            var whole = Overlay
                .Union(boxes.Select(box => new Region(box.Ring)))
                .Select(outline => Prism(outline, turn));
            var pieces = boxes.SelectMany(box => CutUp(box, random)).Select(box => Prism(new Region(box.Ring), turn));
            var site = With(Street) with { Buildings = [.. whole] };
            var points = Outdoors(site, random, 60);
            var options = new SolverOptions { BuildingModel = model };
            AssertClose(
                site.DayDb(points, options),
                (site with { Buildings = [.. pieces] }).DayDb(points, options),
                0.1
            );
        }
    }

    [Fact]
    public void Under_paths_one_more_building_never_raises_a_level()
    {
        var random = new Random(18);
        for (var trial = 0; trial < 60; trial++)
        {
            List<Building> houses =
            [
                .. from row in Enumerable.Range(0, 4).OrderBy(_ => random.Next()).Take(random.Next(2, 5))
                select House(
                    -60 - random.Next(40),
                    8 + 15 * row + random.Next(4),
                    60 + random.Next(140),
                    1 + random.Next(10),
                    2 + 12 * random.NextDouble()
                ),
            ];
            var options = new SolverOptions
            {
                BuildingModel = BuildingModel.Paths,
                Precise = trial % 2 == 0,
                ReachM = 120,
            };
            var more = With(Street) with { Buildings = houses };
            var points = Outdoors(more, random, 30, highestM: 16);
            AssertNoRise((more with { Buildings = houses[1..] }).DayDb(points, options), more.DayDb(points, options));
        }
    }

    [Fact]
    public void Under_rows_a_rear_wing_never_raises_a_level()
    {
        var random = new Random(19);
        for (var trial = 0; trial < 40; trial++)
        {
            var turn = Turn(random);
            var boxes = BarWithWings(random);
            List<Building> others =
            [
                .. Enumerable.Range(-4, trial % 2 * 9).Select(plot => House(15 * plot, 75, 10, 9, 9)),
            ];
            var winged = With(Street) with
            {
                Buildings = [.. others, .. boxes.Select(box => Prism(new Region(box.Ring), turn))],
            };
            var plain = winged with { Buildings = [.. others, Prism(new Region(boxes[0].Ring), turn)] };
            var points = Outdoors(winged, random, 80);
            AssertNoRise(plain.DayDb(points), winged.DayDb(points));
        }
    }

    [Theory]
    [InlineData(BuildingModel.Rows, 6)]
    [InlineData(BuildingModel.Rows, 16)]
    [InlineData(BuildingModel.Rows, 42)]
    [InlineData(BuildingModel.Mixed, 6)]
    [InlineData(BuildingModel.Mixed, 16)]
    [InlineData(BuildingModel.Mixed, 42)]
    public void Low_sheds_before_or_behind_a_closed_terrace_do_not_undo_it(BuildingModel model, int shedsM)
    {
        var options = new SolverOptions { BuildingModel = model };
        var terrace = With(Street) with { Buildings = [House(-450, 24, 900, 10, 15)] };
        var sheds = Enumerable.Range(-40, 80).Select(plot => House(10 * plot, shedsM, 5, 4, 3));
        (Vec2, double)[] points = [(new(2, 38), 1.2), (new(7, 50), 1.2), (new(30, 70), 4.2)];
        AssertNoRise(
            terrace.DayDb(points, options),
            (terrace with { Buildings = [.. terrace.Buildings, .. sheds] }).DayDb(points, options)
        );
    }

    [Theory, MemberData(nameof(Models))]
    public void A_point_within_centimetres_of_a_wall_lies_10_cm_before_it(BuildingModel model)
    {
        var site = With(Street) with { Buildings = [House(-20, 10, 40, 10, 12)] };
        foreach (var (wallM, outward) in new[] { (10.0, -1), (20.0, 1) })
        {
            double[] offsetsM = [0.1, 0.03, 0, -0.03, -0.09];
            var points = Array.ConvertAll(offsetsM, offsetM => (new Vec2(3, wallM + outward * offsetM), 1.2));
            var levels = site.DayDb(points, new SolverOptions { BuildingModel = model });
            Assert.All(levels, level => Assert.Equal(levels[0], level, 0.001));
        }
    }

    private static void AssertNoRise(IEnumerable<double> before, IEnumerable<double> after) =>
        Assert.InRange(after.Zip(before, (raised, level) => raised - level).Max(), double.NegativeInfinity, 0.5);

    /// <summary>Turns a shape by up to 20° about a point beside the road.</summary>
    private static Func<Vec2, Vec2> Turn(Random random)
    {
        var (sin, cos) = SinCos(random.Next(2) * (random.NextDouble() - 0.5) * 0.7);
        return point => new Vec2(cos * point.X - sin * point.Y, 18 + sin * point.X + cos * point.Y);
    }

    private static Building Prism(Region outline, Func<Vec2, Vec2> turn) =>
        new(Anywhere, [new Region([.. outline.Rings.Select(ring => ring.Select(turn).ToArray())])], 9);

    private static List<Box> BarWithWings(Random random)
    {
        var bar = new Box(-random.Next(8, 30), 0, random.Next(8, 30), random.Next(5, 12));
        var west = random.Next(2) == 0 ? bar.MinX : bar.MinX + random.Next(1, 4);
        var first = new Box(west, bar.MaxY, -1, bar.MaxY + random.Next(2, 30));
        var second = new Box(random.Next(1, 4), bar.MaxY, bar.MaxX, bar.MaxY + random.Next(2, 30));
        return random.Next(2) == 0 ? [bar, first] : [bar, first, second];
    }

    private static List<Box> Ring(Random random)
    {
        double half = random.Next(15, 30);
        double depth = random.Next(26, 45);
        return
        [
            new(-half, 0, half, 8),
            new(-half, 8, 7 - half, depth - 8),
            new(half - 7, 8, half, depth - 8),
            new(-half, depth - 8, half, depth),
        ];
    }

    private static IEnumerable<Box> CutUp(Box box, Random random)
    {
        var x = double.Lerp(box.MinX, box.MaxX, 0.2 + 0.6 * random.NextDouble());
        var y = double.Lerp(box.MinY, box.MaxY, 0.2 + 0.6 * random.NextDouble());
        return [box with { MaxX = x }, box with { MinX = x, MaxY = y }, box with { MinX = x, MinY = y }];
    }

    private static (Vec2 Position, double HeightM)[] Outdoors(Site site, Random random, int count, double highestM = 5)
    {
        var footprints = Footprints.Of(site.Buildings);
        var places = RandomPoints(random, new Box(-45, 8, 45, 100), count).Select(point => point.Position);
        return
        [
            .. places
                .Where(place => footprints.BuildingAt(place) is null)
                .Select(place => (place, 1 + (highestM - 1) * random.NextDouble())),
        ];
    }
}
