using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Solver.Vectors;
using NoiseMap.Mapping.Sources;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Solver;

/// <summary>The vector kernels against the formulas, and against the same paths traced one by one in doubles.</summary>
public class VectorTests
{
    [Fact]
    public void The_fitted_curves_follow_the_formulas()
    {
        var edition = Edition.Rtn2013;
        var curves = new Curves(new Attenuations(Edition.Rtn2013, true, tabulate: false), true);
        Assert.True(curves.Fit);
        foreach (var x in Enumerable.Range(-60, 100).Select(i => (float)Pow(1.17, i)))
        {
            Assert.Equal(
                edition.Diffraction.KnifeEdgeDb(x, 1),
                Decibels.FromEnergy(curves.KnifeEdge(FloatSlots.All(x))[0]),
                0.02
            );
            Assert.Equal(
                edition.Diffraction.KnifeEdgeDb(-x, 1),
                Decibels.FromEnergy(curves.KnifeEdge(FloatSlots.All(-x))[0]),
                0.02
            );
            Assert.Equal(
                edition.Air.CorrectionDb(20 * x),
                Decibels.FromEnergy(curves.Air(FloatSlots.All(20 * x))[0]),
                0.001
            );
            Assert.Equal(10 * Log10(x), FloatSlots.ToDecibels(FloatSlots.All(x))[0], 0.0001);
        }
    }

    // A calculation sheet lays the same sources as a map, and sends each through Propagation.
    [Theory]
    [
        InlineData(1, BuildingModel.Rows),
        InlineData(2, BuildingModel.Rows),
        InlineData(3, BuildingModel.Rows),
        InlineData(4, BuildingModel.Paths),
        InlineData(5, BuildingModel.Paths),
        InlineData(6, BuildingModel.None)
    ]
    public void Eight_paths_at_once_give_what_each_gives_alone(int seed, BuildingModel model)
    {
        var random = new Random(seed);
        var scene = new NoiseScene(
            Interchange(random),
            new() { BuildingModel = model },
            Workers.AllCores,
            new NoticeLog()
        );
        var solver = scene.NewSolver();
        solver.BeginTile(new Box(-200, -200, 200, 200));
        foreach (
            var (position, heightM) in RandomPoints(random, new Box(-200, -200, 200, 200), 150)
                .Where(point => scene.RoofAt(point.Position) is null)
        )
        {
            var alone = scene.NewSolver().Explain(position, heightM).Sum(path => path.Energy.Day);
            Assert.Equal(Decibels.FromEnergy(alone), solver.Solve(position, [heightM]).Total(0).DayDb!.Value, 0.05);
        }
    }

    [Fact]
    public void A_road_seen_through_a_narrow_gap_is_heard_as_the_slow_twin_hears_it()
    {
        var site = With(Street) with { Buildings = [House(-300, 20, 300, 10, 12), House(1.5, 20, 300, 10, 12)] };
        (Vec2, double)[] points = [.. Enumerable.Range(0, 9).Select(i => (new Vec2(0.35 + 0.1 * i, 40.0), 1.2))];
        var options = new SolverOptions { BuildingModel = BuildingModel.Paths };
        // The twin's sources stand half a metre apart, so it sees the 3 m of road in the gap only to within one of
        // them.
        AssertClose(site.DayDb(points, options with { Precise = true }), site.DayDb(points, options), 0.7);
    }

    [Fact]
    public void Storeys_and_clusters_share_work_and_stay_close_to_the_slow_twin()
    {
        var site = StreetGrid(new Random(7));
        var fast = Solver(precise: false);
        var slow = Solver(precise: true);
        PointSolver Solver(bool precise)
        {
            var solver = new NoiseScene(
                site,
                new() { Precise = precise },
                Workers.AllCores,
                new NoticeLog()
            ).NewSolver();
            solver.BeginTile(new Box(0, 0, 80, 80).Grow(PointSolver.ClusterMarginM));
            return solver;
        }
        double[] heightsM = [1.2, 4.2, 10.2];
        fast.BeginCluster(new Vec2(40, 41), 14, heightsM);
        foreach (var place in new Vec2[] { new(30, 41), new(40, 41), new(50, 50) })
        {
            var expected = slow.Solve(place, heightsM);
            var actual = fast.Solve(place, heightsM);
            AssertClose(
                heightsM.Select((_, storey) => expected.Total(storey).DayDb!.Value),
                heightsM.Select((_, storey) => actual.Total(storey).DayDb!.Value),
                0.3
            );
        }
    }

    [Fact]
    public void A_premise_gives_what_a_run_with_that_change_gives()
    {
        var site = With(
            Street,
            Street with
            {
                Line = Line("0 10, 0 300"),
                SpeedKmh = 30,
                HeavySpeedKmh = 30,
                Pavement = Pavement.Porous,
                PavementAgeYears = 2,
            }
        );
        var solver = new NoiseScene(
            site,
            new() { Emission = new(Edition.Rtn2013, WithPremises: true) },
            Workers.AllCores,
            new NoticeLog()
        ).NewSolver();
        solver.BeginTile(Box.Around(new Vec2(20, 30)));
        var energies = solver.Solve(new Vec2(20, 30), [1.2]);
        foreach (var (number, premise) in Premise.All.Index())
            Assert.Equal(
                (site with { Roads = [.. site.Roads.Select(premise.Change)] }).DayDb(20, 30),
                energies.TotalUnder(number, 0).DayDb!.Value,
                0.02
            );
    }

    [Fact]
    public void A_receiver_allocates_nothing_once_its_strips_are_surveyed()
    {
        var solver = new NoiseScene(Interchange(new Random(1)), new(), Workers.AllCores, new NoticeLog()).NewSolver();
        solver.BeginTile(new Box(-100, -100, 100, 100));
        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i < 200; i++)
                solver.Solve(new Vec2(i - 100, 97 - i), [1.2, 4.2]);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Allocated();
        Assert.InRange(Allocated(), 0, 200);
    }
}
