using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Tests.Jobs.Construction.WorksScenes;
using static NoiseMap.Mapping.Tests.Support.Scenes;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Tests.Jobs.Construction;

/// <summary>Expected levels are closed forms, written out here; the boundary search is held to a slow twin.</summary>
public class MachineNoiseTests
{
    private const string Yard = "-20 -10, 20 -10, 20 10, -20 10, -20 -10";

    [Fact]
    public void Units_add_by_energy_each_with_its_own_delta()
    {
        var sound = Hear(Works(At(0, 0) with { Count = 2 }, At(0, 20) with { PowerDb = 110, DeltaDb = 8 }), 0, 10);
        Assert.Equal(10 * Log10(2 * Pow(10, 7.2) + Pow(10, 8.2)), sound.LaeffDb!.Value, 1e-6);
        Assert.Equal(10 * Log10(2 * Pow(10, 7.7) + Pow(10, 9.0)), sound.La5Db!.Value, 1e-6);
    }

    [Theory]
    [InlineData(5, 20, 10)]
    [InlineData(13, 14, 5)]
    [InlineData(5, 5, 1)]
    [InlineData(10, 10, 1)]
    public void A_unit_stands_at_the_nearest_point_of_its_work_area(double x, double y, double distanceM) =>
        Assert.Equal(92 - 20 * Log10(distanceM), Hear(Works(Over(Rectangle(0, 0, 10, 10))), x, y).LaeffDb!.Value, 1e-6);

    [Theory]
    [InlineData(null, 0.0)]
    [InlineData(10.0, 0.1)]
    [InlineData(20.0, 0.01)]
    public void Sound_goes_over_a_fence_and_through_it(double? lossDb, double through) =>
        Assert.Equal(
            10 * Log10(OverEdge(4, 4, 3) + through),
            ChangeDb(Open with { Barriers = [Wall("-500 4, 500 4", 4.5) with { OwnLossDb = lossDb }] }, 0, 8),
            1e-6
        );

    [Fact]
    public void A_fence_drawn_twice_is_one_and_one_far_below_the_view_does_nothing()
    {
        Assert.Equal(
            10 * Log10(OverEdge(4, 4, 3) + 0.1),
            ChangeDb(Open with { Barriers = [Fence("-500 4, 500 4", 4.5), Fence("500 4, -500 4", 4.5)] }, 0, 8),
            1e-6
        );
        Assert.Equal(0, ChangeDb(Open with { Barriers = [Fence("-500 4, 500 4", 0.2)] }, 0, 8), 1e-9);
    }

    [Fact]
    public void Sound_through_a_fence_still_meets_the_wall_behind_it() =>
        Assert.Equal(
            10 * Log10(OverEdge(4, 4, 3)),
            ChangeDb(Open with { Barriers = [Fence("-500 1, 500 1", 1.6), Wall("-500 4, 500 4", 4.5)] }, 0, 8),
            1e-6
        );

    [Fact]
    public void Openings_let_their_share_pass() =>
        Assert.Equal(
            10 * Log10(0.2 + 0.8 * (OverEdge(4, 4, 3) + 0.1)),
            ChangeDb(Open with { Barriers = [Fence("-500 4, 500 4", 4.5) with { OpeningRatio = 0.2 }] }, 0, 8),
            1e-6
        );

    [Fact]
    public void A_building_screens_with_both_roof_edges_unless_it_is_worked_on_or_switched_off()
    {
        var site = Open with { Buildings = [House(-300, 4, 600, 4, 4.5)] };
        var firstM = 5 + Sqrt(73) - 12;
        var secondM = 4 + 5 - Sqrt(73);
        Assert.Equal(-18.4 - 10 * Log10(firstM) - 15.2 * Asinh(Pow(secondM, 0.42)), ChangeDb(site, 0, 12), 1e-6);
        Assert.Equal(Hear(Open, 0, 12), Hear(site, 0, 12, new SolverOptions { BuildingModel = BuildingModel.None }));
        Assert.Equal(0, ChangeDb(Open with { Buildings = [House(-5, -5, 10, 10)] }, 0, 12));
    }

    [Fact]
    public void A_ridge_screens_and_level_terrain_does_not()
    {
        static Terrain Ground(float ridgeM) =>
            new(
                new Vec2(-20, -20),
                1,
                41,
                [.. Enumerable.Range(0, 41 * 41).Select(i => 100 + ridgeM * Max(0, 1 - Abs(i / 41 - 24) / 2f))]
            );
        Assert.Equal(10 * Log10(OverEdge(4, 4, 3)), ChangeDb(Open with { Terrain = Ground(4.5f) }, 0, 8), 0.01);
        Assert.Equal(0, ChangeDb(Open with { Terrain = Ground(0) }, 0, 8), 1e-9);
    }

    [Fact]
    public void Out_of_reach_there_is_no_level() => Assert.Null(Hear(Open, 0, 501).La5Db);

    [Theory]
    [InlineData(0)]
    [InlineData(0.03)]
    [InlineData(-0.03)]
    public void A_fence_on_the_boundary_screens_it_however_it_was_snapped(double offsetM)
    {
        var site = Works(At(3.21, 4)) with
        {
            Barriers = [new Barrier(Anywhere, new Box(-20, -10, 20, 10).Grow(offsetM).Ring, 3) { OwnLossDb = 10 }],
        };
        var before = Loudest(site, withFences: false);
        var after = Loudest(site, withFences: true);
        Assert.Equal(0, before.Position.DistanceTo(new Vec2(3.21, 10)), 0.001);
        Assert.Equal(97 - 20 * Log10(6), before.Sound.La5Db!.Value, 1e-6);
        Assert.Equal(97 - 20 * Log10(6) + 10 * Log10(OverEdge(6, 0, 1.5) + 0.1), after.Sound.La5Db!.Value, 0.02);
    }

    [Fact]
    public void A_work_area_drawn_up_to_the_fence_stays_behind_it()
    {
        var site = Works(Over(Rectangle(-20, -10, 40, 20))) with { Barriers = [Fence(Yard, 3)] };
        Assert.Equal(
            97 + 10 * Log10(OverEdge(0, 0, 1.5) + 0.1),
            Loudest(site, withFences: true).Sound.La5Db!.Value,
            0.02
        );
        Assert.Equal(72 + 10 * Log10(OverEdge(0, 10, 1.5) + 0.1), Hear(site, 26, 18).LaeffDb!.Value, 0.02);
    }

    [Fact]
    public void A_gap_of_six_centimetres_is_found()
    {
        var site = Open with { Barriers = [Fence("7.14 9, 19 9, 19 -9, -19 -9, -19 9, 7.08 9", 4)] };
        var loudest = Loudest(site, withFences: true);
        Assert.InRange(loudest.Position.X, 7.08 / 0.9, 7.14 / 0.9);
        Assert.Equal(
            97 - 20 * Log10(new Vec2(7.08 / 0.9, 10).Length),
            Loudest(site, withFences: true, settings: OverTopOnly).Sound.La5Db!.Value,
            0.001
        );
    }

    [Fact]
    public void No_point_of_the_boundary_is_louder_than_the_one_found_on_any_threads()
    {
        var random = new Random(8);
        double Between(double least, double most) => least + (most - least) * random.NextDouble();
        for (var trial = 0; trial < 8; trial++)
        {
            var site = Works(
                At(Between(-15, 15), Between(-7, 7)),
                At(Between(-15, 15), Between(-7, 7)) with
                {
                    DeltaDb = 8,
                },
                Over(Rectangle(Between(-15, 5), Between(-7, 2), 8, 4))
            ) with
            {
                Barriers =
                [
                    Fence(
                        FormattableString.Invariant(
                            $"{Between(1, 3)} 9, 19 9, 19 -9, -19 -9, -19 9, {Between(0, 1)} 9"
                        ),
                        Between(2, 5)
                    ),
                ],
                Buildings = [House(Between(-15, 10), -8.8, 4, 1, 3)],
            };
            var paths = new MachinePaths(SceneOf(site));
            var sources = MachineSource.Of(site.Machines, new NoticeLog());
            var slowDb = Polyline.Densified(Line(Yard), 0.02).Max(place => paths.Sum(sources, place, 1.5).La5Db!.Value);
            var found = Loudest(site, withFences: true);
            Assert.InRange(found.Sound.La5Db!.Value, slowDb - 1e-4, slowDb + 0.1);
            Assert.Equal(found, Loudest(site, withFences: true, threads: 1));
        }
    }

    private static Machine Over(Region area) => At(0, 0) with { Place = new WorkPlace([area], []) };

    private static LoudestPoint Loudest(
        Site site,
        bool withFences,
        int threads = 2,
        ConstructionSettings? settings = null
    ) =>
        new BoundarySearch(
            SceneOf(site, settings: settings),
            [new BoundaryLine(Anywhere, Line(Yard))],
            1.5,
            new Workers(threads)
        ).Loudest(MachineSource.Of(site.Machines, new NoticeLog()), withFences)!;

    /// <summary>
    /// The share that bends over an edge above a level line of sight, where the detour is at least 1 m.
    /// </summary>
    private static double OverEdge(double beforeM, double afterM, double aboveM) =>
        Pow(10, -1.84)
        / (Sqrt(beforeM * beforeM + aboveM * aboveM) + Sqrt(afterM * afterM + aboveM * aboveM) - beforeM - afterM);
}
