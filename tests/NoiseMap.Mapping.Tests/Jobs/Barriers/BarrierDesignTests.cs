using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Tests.Jobs.Barriers;

/// <summary>
/// The slow twin builds a new scene for every design, solves it as a run does, and tries the designs in the order of
/// their area.
/// </summary>
public class BarrierDesignTests
{
    private static readonly Workers One = new(1);

    [Theory]
    [
        InlineData(1, false),
        InlineData(2, false),
        InlineData(3, false),
        InlineData(4, false),
        InlineData(5, true),
        InlineData(6, true),
        InlineData(7, true)
    ]
    public void The_area_is_within_five_per_cent_of_an_exhaustive_search(int seed, bool hasHouses)
    {
        var random = new Random(seed);
        var site = Scenes.With(
            Scenes.Street with
            {
                Traffic = new(new(1100 + random.Next(600), 150), new(250, 50)),
            }
        ) with
        {
            Receivers =
            [
                .. Enumerable
                    .Range(0, 3)
                    .Select(i => new ListedReceiver(
                        Scenes.Anywhere,
                        $"{i}",
                        new(random.Next(-25, 25), random.Next(9, 16)),
                        1.2 + random.Next(3)
                    )),
            ],
        };
        site = hasHouses
            ? site with
            {
                Receivers = [],
                Buildings =
                [
                    .. site
                        .Receivers.Take(2)
                        .Select((at, i) => Scenes.House(-22 + 24 * i, at.Position.Y, 9, 8) with { Id = at.Id }),
                ],
            }
            : site;
        var alignment = Along("-50 5, 50 5", panelM: 25, mostSteps: 6);
        var plan = Plan(site, alignment);
        var wanted = Meeting(site, alignment, alignment.Uniform(6));
        var all = Enumerable
            .Range(0, 7 * 7 * 7 * 7)
            .Select(code => new[] { code % 7, code / 7 % 7, code / 49 % 7, code / 343 });
        var least = all.OrderBy(alignment.AreaM2).First(steps => Meeting(site, alignment, steps).IsSupersetOf(wanted));

        Assert.True(alignment.AreaM2(least) > 0);
        Assert.Superset(wanted, Meeting(site, alignment, plan.Design.Steps));
        Assert.InRange(plan.Design.AreaM2, alignment.AreaM2(least), 1.05 * alignment.AreaM2(least));
    }

    [Fact]
    public void The_design_does_not_depend_on_the_threads()
    {
        var site = Scenes.With(Scenes.Street) with
        {
            Buildings = [.. Enumerable.Range(0, 4).Select(i => Scenes.House(-30 + 16 * i, 10 + i, 10, 8))],
        };
        var alignment = Along("-60 5, 60 5", panelM: 15, mostSteps: 8);
        var alone = Plan(site, alignment);
        var together = Plan(site, alignment, threads: 3);
        Assert.True(alone.Design.AreaM2 > 0);
        Assert.Equal(alone.Curve.Select(wall => wall.Steps), together.Curve.Select(wall => wall.Steps));
    }

    [Theory]
    [
        InlineData("UpperStorey", 0, 9, 13.2, 6),
        InlineData("MaxHeight", 0, 8, 2.5, 1),
        InlineData("Ends", 98, 7, 1.2, 10),
        InlineData("Openings", 50, 7, 1.2, 10),
        InlineData("OtherRoads", -50, 42, 1.2, 10),
        InlineData("NotBehind", 0, -7, 1.2, 10)
    ]
    public void What_no_wall_protects_is_named_and_gets_no_wall(
        string cause,
        double x,
        double y,
        double heightM,
        int mostSteps
    )
    {
        var busy = Scenes.Street with { Traffic = new(new(2700, 300), new(600, 120)) };
        var site = Scenes.With(
            busy,
            busy with
            {
                Id = "back",
                Origin = new("test", 2),
                Line = Scenes.Line("-90 50, -10 50"),
            }
        ) with
        {
            Receivers = [new(Scenes.Anywhere, "r", new(x, y), heightM)],
        };
        var plan = Plan(site, Along("-100 5, 100 5", panelM: 20, mostSteps, isOpen: atM => atM is > 146 and < 154));
        Assert.Equal(cause, plan.Outcomes.Single().Shortfall?.Cause.ToString());
        Assert.Equal(0, plan.Design.AreaM2);
    }

    [Theory]
    [InlineData("AtGrade", 0), InlineData("Embankment", 5), InlineData("Viaduct", 8)]
    public void A_wall_on_a_road_side_screens_as_the_roads_own_wall_does(string structure, double heightM)
    {
        var road = Landforms.Bank with
        {
            Structure = Enum.Parse<Structure>(structure),
            HeightM = heightM,
            Line = Scenes.Line("300 0, 0 0, -300 40"),
        };
        var lines = RoadSides.Of(Scene(Scenes.With(road)), Corridors.None, _ => true, RoadSide.Right, new NoticeLog());
        var alignment = new Alignment(PanelCutter.Cut(lines, 20, (_, _, _) => false).Panels, [], 6);
        (Vec2, double)[] points = [(new(10, 30), 1.2), (new(-60, 45), 7.2), (new(120, 80), 13.2), (new(0, -30), 1.2)];
        var precise = new SolverOptions { Precise = true };
        var own = Scenes.With(road with { RightWallM = 3 }).DayDb(points, precise);

        Assert.True(own[1] < Scenes.With(road).DayDb(points, precise)[1] - 5);
        Scenes.AssertClose(
            own,
            (Scenes.With(road) with { Barriers = [.. alignment.Barriers(alignment.Uniform(6))] }).DayDb(
                points,
                precise
            ),
            0.05
        );
    }

    [Fact]
    public void In_a_cut_the_wall_stands_at_the_top_of_the_slope()
    {
        var scene = Scene(Scenes.With(Landforms.Bank with { Structure = Structure.Cut, HeightM = -4 }));
        var line = Assert.Single(RoadSides.Of(scene, Corridors.None, _ => true, RoadSide.South, new NoticeLog()));
        // 7 m of carriageway, 2 m of verge, and 1.5 × 4 m of slope.
        Assert.All(line.Points, point => Assert.InRange(point.Y, -15.2, -15));
    }

    [Fact]
    public void Panels_are_equal_between_openings_and_share_their_joints()
    {
        var alignment = Along("0 0, 30 0, 30 40", panelM: 10, mostSteps: 1, isOpen: atM => atM is >= 25 and <= 34);
        Assert.Equal([(25, 34)], alignment.Openings.Select(opening => (opening.FromM, opening.ToM)));
        Assert.Equal(
            [8.333, 8.333, 8.333, 9, 9, 9, 9],
            alignment.Panels.Select(panel => Math.Round(Polyline.Length(panel.Line), 3))
        );
        var pieces = alignment.Pieces.OrderBy(piece => piece.FromM).ToList();
        Assert.Equal(pieces.SkipLast(1).Select(piece => piece.Line[^1]), pieces.Skip(1).Select(piece => piece.Line[0]));
    }

    private static NoiseScene Scene(Site site) => new(site, new SolverOptions(), One, new NoticeLog());

    private static Alignment Along(string line, double panelM, int mostSteps, Func<double, bool>? isOpen = null)
    {
        var points = Scenes.Line(line);
        var (panels, openings) = PanelCutter.Cut(
            [new WallLine(points, new double[points.Length])],
            panelM,
            (_, atM, _) => isOpen?.Invoke(atM) == true
        );
        return new Alignment(panels, openings, mostSteps);
    }

    private static BarrierPlan Plan(Site site, Alignment alignment, int threads = 1)
    {
        var scene = Scene(site);
        var map = new StandardMap(site, NoiseStandard.Japan);
        Target[] targets =
        [
            .. site.Receivers.Select(receiver => new Target(receiver, scene, map)),
            .. site.Buildings.Select(building => new Target(building, false, scene, map)),
        ];
        return BarrierPlan.Of(new Trials(scene, alignment, targets, new Workers(threads)));
    }

    private static HashSet<string> Meeting(Site site, Alignment alignment, int[] steps)
    {
        var map = new StandardMap(site, NoiseStandard.Japan);
        var scene = Scene(site with { Barriers = [.. alignment.Barriers(steps)] });
        var points = new PointTiles([.. site.Receivers.Select(receiver => (receiver.Position, receiver.HeightM))], 1);
        var screener = new Screener(site.Buildings.Count, map, new LevelSpread());
        TileRunner.Run(
            scene,
            points.Tiles().Concat(new FacadeTiles(site.Buildings, scene, screener.Take).Tiles()),
            One,
            null
        );
        return
        [
            .. site
                .Receivers.Where(
                    (receiver, i) =>
                        new Judged(
                            receiver.Position,
                            receiver.HeightM,
                            DayNight.Sum(points.Energies[i]),
                            map.At(receiver.Position)
                        ).Verdict == Verdict.MeetsBoth
                )
                .Select(receiver => receiver.Id),
            .. screener
                .Results.Where(result => result.Dwellings.Single().Verdict == Verdict.MeetsBoth)
                .Select(result => result.Building.Id),
        ];
    }
}
