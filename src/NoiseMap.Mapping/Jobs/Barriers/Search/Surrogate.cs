using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>One dwelling or receiver: its target, and its number there.</summary>
internal readonly record struct Goal(int Target, int Number);

/// <summary>
/// The demands of the points that have failed so far. Few points ever decide a design, so only those are traced.
/// </summary>
internal sealed class Surrogate(Trials trials, UniformWalls uniform)
{
    // As far as the solver looks for a facade's direct view.
    private const double InViewWithinM = 100;

    private readonly Dictionary<(int Target, int Point), Demand[]> byPoint = [];
    private readonly Dictionary<Goal, List<int>> pointsOf = [];
    private readonly List<Demand> all = [];

    public IReadOnlyList<Demand> All => all;

    public List<Demand> Of(IEnumerable<Goal> goals) =>
        [
            .. goals
                .SelectMany(goal =>
                    (pointsOf.GetValueOrDefault(goal) ?? []).SelectMany(point => byPoint[(goal.Target, point)])
                )
                .Distinct(),
        ];

    public HeightSearch SearchFor(IReadOnlyList<Demand> demands, double slackDb = 0) =>
        new(trials.Alignment, demands, uniform.Best, Decibels.ToEnergy(slackDb), trials.Cancellation);

    /// <summary>
    /// Starts each goal with the point that fails it behind the highest uniform wall that is too low.
    /// </summary>
    public void Begin(IEnumerable<Goal> goals) =>
        Watch([
            .. from goal in goals
            let failed = uniform
                .Of(goal.Target)
                .Take(uniform.BestSteps)
                .LastOrDefault(reading => !reading.Meets(goal.Number))
            where failed is not null
            select (goal, PointFor(goal, failed)),
        ]);

    /// <summary>Takes in what the solver found behind a design, and returns the goals that failed.</summary>
    public List<Goal> Learn(int[] steps, Reading?[] readings, IEnumerable<Goal> goals)
    {
        List<Goal> failed = [.. goals.Where(goal => readings[goal.Target]?.Meets(goal.Number) == false)];
        var watched = failed.ConvertAll(goal => (Goal: goal, Point: PointFor(goal, readings[goal.Target]!)));
        Watch(watched);
        foreach (
            var views in all.Where(demand => readings[demand.Target] is not null)
                .GroupBy(demand => (demand.Target, demand.Point, demand.Period))
        )
        {
            var ratio =
                readings[views.Key.Target]!.Points[views.Key.Point].Energy[views.Key.Period]
                / views.Max(demand => demand.EnergyAt(steps));
            foreach (var demand in views)
                demand.Anchor(ratio);
        }
        foreach (
            var (goal, point) in watched.Where(entry =>
                entry.Point != readings[entry.Goal.Target]!.PointOf(entry.Goal.Number)
            )
        )
        {
            var load = byPoint[(goal.Target, point)].Max(demand => demand.EnergyAt(steps) / demand.Budget);
            Array.ForEach(byPoint[(goal.Target, point)], demand => demand.RuleOut(load));
        }
        return failed;
    }

    // Which point judges a dwelling changes with the wall. One that no wall brings within its limit cannot guide the
    // search, so the one that judges in the end does.
    private int PointFor(Goal goal, Reading failed)
    {
        var (point, best) = (failed.PointOf(goal.Number), uniform.Of(goal.Target)[uniform.BestSteps]);
        return (Reading.Meets(best.Points[point]) || best.Goals[goal.Number]?.Requirement.Standard is null)
            ? point
            : best.PointOf(goal.Number);
    }

    private void Watch(List<(Goal Goal, int Point)> entries)
    {
        foreach (var (goal, point) in entries)
            pointsOf[goal] = [.. (pointsOf.GetValueOrDefault(goal) ?? []).Union([point])];
        List<(int Target, int Point)> fresh =
        [
            .. entries
                .Select(entry => (entry.Goal.Target, entry.Point))
                .Distinct()
                .Where(key => !byPoint.ContainsKey(key)),
        ];
        if (fresh.Count == 0)
            return;
        var points = fresh.ConvertAll(key => uniform.Of(key.Target)[0].Points[key.Point]);
        var traced = Enumerable
            .Range(0, trials.Alignment.MostSteps + 1)
            .Select(steps => trials.Trace(trials.Alignment.Uniform(steps), points, ByPanel))
            .ToArray();
        foreach (var (i, (target, point)) in fresh.Index())
        {
            var limits = points[i].Requirement.Standard!.Value;
            var views = !HasTwoViews || trials.Targets[target].Kind == TargetKind.Receiver ? 1 : 2;
            Demand DemandOf(Period period, int view)
            {
                // The solver gives the louder view, and the other is taken to be off by as much.
                double Solved(Reading reading, int steps)
                {
                    var sums = Array.ConvertAll(traced[steps][i][..views], energies => DayNight.Sum(energies)[period]);
                    return reading.Points[point].Energy[period] * sums[view] / Max(sums.Max(), double.Epsilon);
                }
                return new Demand(
                    target,
                    point,
                    period,
                    period == Period.Day ? limits.Day : limits.Night,
                    Array.ConvertAll(traced, atSteps => atSteps[i][view]),
                    [.. uniform.Of(target).Select(Solved)]
                );
            }

            byPoint[(target, point)] =
            [
                .. from period in Periods.Both from view in Enumerable.Range(0, views) select DemandOf(period, view),
            ];
            all.AddRange(byPoint[(target, point)]);
        }
    }

    private bool HasTwoViews => trials.Scene is { Rows: not null, IsMixed: false };

    /// <summary>
    /// A facade hears the louder of two views: all roads behind the building rows, and the near ones that no building
    /// hides. Each is a sum over the panels.
    /// </summary>
    private DayNight[][] ByPanel(Judged point, List<(Contribution Path, int Piece)> paths)
    {
        var scene = trials.Scene;
        var panels = trials.Alignment.Panels.Count;
        var receiver = new Spot(point.Position, scene.Obstacles.Relief.ElevationAt(point.Position) + point.HeightM);
        var sight = !HasTwoViews ? null : new LineOfSight(scene.Screens!, scene.Obstacles.Relief);
        DayNight[] behindRows = new DayNight[panels + 1];
        DayNight[] inView = new DayNight[panels + 1];
        behindRows[panels] = scene.Options.Residual;
        inView[panels] = scene.Options.Residual;
        foreach (var (path, piece) in paths)
        {
            var at = piece >= 0 && piece < panels ? piece : panels;
            behindRows[at] += path.Energy;
            if (
                path is { Component: Component.Direct, DistanceM: <= InViewWithinM, Terms.Buildings: > 0 }
                && sight?.IsHidden(path.Source, receiver) == false
            )
                inView[at] += path.Energy * (1 / path.Terms.Buildings);
        }
        return [behindRows, inView];
    }
}
