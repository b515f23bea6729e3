using System.Globalization;
using System.Numerics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Mixed;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Shielding;

public class MixedModelTests : Loading
{
    private static readonly SolverOptions Mixed = new() { BuildingModel = BuildingModel.Mixed };
    private static readonly SolverOptions Paths = new() { BuildingModel = BuildingModel.Paths };

    /// <summary>The expected changes were solved from the wave equation. Both sides are cut off at −25 dB.</summary>
    [Theory]
    [InlineData("slab")]
    [InlineData("wings")]
    [InlineData("houses")]
    public void It_agrees_with_the_wave_equation(string scene)
    {
        var folder = Path.Combine(Repository.Root, "tests", "NoiseMap.Mapping.Tests", "Shielding", "waves", scene);
        var site = Load(
            new StudySettings
            {
                Roads = [Path.Combine(folder, "roads.geojson")],
                Buildings = [Path.Combine(folder, "buildings.geojson")],
            }
        );
        var rows = File.ReadLines(Path.Combine(folder, "receivers.csv"))
            .Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .ToList();
        (Vec2, double)[] points = [.. rows.Select(row => (new Vec2(row[1], row[2]), 1.2))];
        var options = Mixed with { AirAbsorption = false };
        var changes = site.DayDb(points, options)
            .Zip((site with { Buildings = [] }).DayDb(points, options), (built, open) => built - open);
        var errors = changes.Zip(rows, (change, row) => Max(change, -25) - Max(row[3], -25)).ToList();
        Assert.InRange(errors.Average(), -1, 1);
        Assert.InRange(Sqrt(errors.Average(error => error * error)), 0, 2.7);
    }

    /// <summary>The twin casts one ray against the footprints.</summary>
    [Fact]
    public void The_outlook_sees_what_a_ray_does()
    {
        var random = new Random(3);
        var courtyard = new Region(new Box(-60, -60, -20, -20).Ring, new Box(-50, -50, -30, -30).Ring);
        var town = RandomTown(random);
        var scene = new NoiseScene(
            town with
            {
                Buildings = [.. town.Buildings, new(Anywhere, [courtyard], 9)],
            },
            Mixed,
            Workers.AllCores,
            new NoticeLog()
        );
        var outlook = scene.NewOutlook()!;
        var area = new Box(-70, -70, 70, 70);
        outlook.BeginTile(area);
        var seen = 0;
        var wrong = 0;
        foreach (
            var (place, _) in RandomPoints(random, area, 100)
                .Where(point => scene.Screens!.BuildingAt(point.Position) is null)
        )
        {
            outlook.LookFrom(place);
            for (var ray = 0; ray < 100; ray++)
            {
                var turns = random.NextDouble();
                var way = new Vec2(Cos(Tau * turns), Sin(Tau * turns)) * (2 + 150 * Pow(random.NextDouble(), 2));
                var isOpen = scene.Screens!.Blocks.All(block => block.Outline.DistanceTo(place, place + way) > 0);
                seen += isOpen ? 1 : 0;
                var (open, _) = outlook.Seen(new Glimpse(new Vector2((float)way.X, (float)way.Y)), (float)turns);
                wrong += open == (isOpen ? 1 : 0) ? 0 : 1;
            }
        }
        // Only a ray within a tenth of a degree of a corner may differ.
        Assert.InRange(seen, 2000, 7000);
        Assert.InRange(wrong, 0, 20);
    }

    [Fact]
    public void The_default_solver_agrees_with_the_precise_one()
    {
        var random = new Random(4);
        var town = Interchange(random);
        var site = town with { Buildings = [.. town.Buildings, House(-40, -50, 60, 12, 15)] };
        var footprints = Footprints.Of(site.Buildings);
        (Vec2, double)[] points =
        [
            .. RandomPoints(random, new Box(-120, -80, 120, 90), 120)
                .Where(point => footprints.BuildingAt(point.Position) is null)
                .Select(point => (point.Position, 1.2 + 3 * random.Next(5))),
        ];
        var differences = site.DayDb(points, Mixed)
            .Zip(site.DayDb(points, Mixed with { Precise = true }), (fast, slow) => Abs(fast - slow))
            .ToList();
        Assert.InRange(differences.Count(difference => difference > 0.5), 0, 0.05 * points.Length);
        Assert.InRange(differences.Max(), 0, 2);
    }

    /// <summary>The twin is the model that cuts each path against the roofs.</summary>
    [Fact]
    public void A_closed_courtyard_gets_what_comes_over_the_roofs()
    {
        var ring = new Region(new Box(-20, 10, 20, 50).Ring, new Box(-12, 18, 12, 42).Ring);
        var site = With(Street) with { Buildings = [new(Anywhere, [ring], 12)] };
        (Vec2, double)[] points = [(new(0, 30), 1.2), (new(-8, 22), 1.2), (new(9, 39), 7.2)];
        AssertClose(site.DayDb(points, Paths), site.DayDb(points, Mixed), 1);
    }

    /// <summary>The twin is the open road.</summary>
    [Fact]
    public void A_road_in_plain_view_is_not_dimmed_from_the_ground_or_over_a_low_roof()
    {
        var site = With(Street) with
        {
            Buildings = [House(-150, 8, 300, 4, 3), House(-10, 22, 20, 12, 30), House(30, 13, 15, 20, 40)],
        };
        (Vec2, double)[] points = [(new(0, 6), 1.2), (new(-60, -30), 1.2), (new(-8, 21), 22)];
        AssertClose(With(Street).DayDb(points), site.DayDb(points, Mixed), 0.7);
    }

    /// <summary>The twin hears only what is in view. The mirror gain adds at most 4 dB, and rows a little.</summary>
    [Fact]
    public void Sound_comes_down_a_side_street()
    {
        var blocks = Enumerable
            .Range(0, 6)
            .SelectMany(row => new[] { House(-64, 8 + 14 * row, 60, 12, 12), House(4, 8 + 14 * row, 60, 12, 12) });
        var site = With(Street with { Line = Line("-60 0, 60 0") }) with { Buildings = [.. blocks] };
        (Vec2, double)[] points = [(new(0, 40), 1.2), (new(0, 80), 1.2)];
        Assert.All(site.DayDb(points, Mixed).Zip(site.DayDb(points, Paths)), levels =>
            Assert.InRange(levels.First - levels.Second, 2, 6)
        );
    }

    [Fact]
    public void Ten_centimetres_move_few_levels_by_a_decibel()
    {
        var random = new Random(5);
        var town = RandomTown(random) with { Barriers = [], Ground = [] };
        Site Scene(double lengthM) => town with { Buildings = [.. town.Buildings, House(-9, -30, lengthM, 10, 12)] };

        var site = Scene(17.95);
        var footprints = Footprints.Of(site.Buildings);
        (Vec2 Position, double HeightM)[] points =
        [
            .. RandomPoints(random, new Box(-80, -60, 80, 80), 1500)
                .Where(point =>
                    !footprints.Blocks.Any(block => block.Outline.Bounds.Grow(0.5).Contains(point.Position))
                )
                .Select(point => (point.Position, 1.2)),
        ];
        var levels = site.DayDb(points, Mixed);
        Building Moved(Building house)
        {
            var box = house.Footprint[0].Bounds;
            return House(box.MinX, box.MinY, box.Width + 0.1, box.Height, house.HeightM);
        }

        IEnumerable<double>[] others =
        [
            site.DayDb([.. points.Select(point => (point.Position + new Vec2(0.07, 0.07), point.HeightM))], Mixed),
            Scene(18.05).DayDb(points, Mixed),
            (site with { Buildings = [.. site.Buildings.Select(Moved)] }).DayDb(points, Mixed),
        ];
        Assert.All(others, other =>
            Assert.InRange(levels.Zip(other).Count(pair => Abs(pair.First - pair.Second) > 1), 0, points.Length / 100)
        );
    }
}
