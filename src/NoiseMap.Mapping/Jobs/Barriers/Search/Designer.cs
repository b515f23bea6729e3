namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// Finds the wall. The surrogate proposes and the solver decides, so both promises hold in a run: the wall is enough,
/// and no panel can be a step lower, unless that would break a wall beside a road in two.
/// </summary>
internal sealed class Designer(Trials trials, UniformWalls uniform, Surrogate surrogate)
{
    // The search has between these two numbers of rounds.
    private const int FewestRounds = 4;
    private const int MostRounds = 24;

    // Its effort is counted in points solved and never in seconds, so that the design is the same on any machine.
    private const int PointsToSpend = 12_000;

    // Of random changes on the surrogate, in each round.
    private const int TriesPerPanel = 40;

    // A design that the solver refuses is raised at most this many times.
    private const int MostMends = 6;

    // So many of the tightest targets are solved first, since they most likely refuse a design.
    private const int Suspects = 2;

    // The surrogate may be wrong either way, so designs that it refuses by a growing slack are put to the solver too.
    private const double SlackStepDb = 0.03;

    // The surrogate is not trusted to be wrong by more.
    private const double MostSlackDb = 0.2;

    // A mended design aims this far below the limit, and twice as far with each further mend.
    private const double CautionDb = 0.005;

    private readonly HashSet<string> refused = [];
    private readonly List<int> surprises = [];

    // The targets that are solved for each trial. The others meet the standard behind any uniform wall, and are checked
    // at the end.
    private readonly List<int> watched =
    [
        .. uniform
            .Protectable.Where(goal =>
                !Array.TrueForAll(uniform.Of(goal.Target), reading => reading.Meets(goal.Number))
            )
            .Select(goal => goal.Target)
            .Distinct(),
    ];

    private Alignment Alignment => trials.Alignment;

    public (int[] Steps, Reading[] Readings) Design()
    {
        surrogate.Begin(uniform.Protectable);
        while (true)
        {
            var lowest = Array.FindIndex(uniform.BySteps, Alignment.LeastSteps, readings =>
                uniform.Protectable.All(goal => readings[goal.Target].Meets(goal.Number))
            );
            var found = Searched(Alignment.Uniform(lowest), Alignment.Uniform(0));
            var steps = Polished(found);
            // Polishing that finds something has also taught the surrogate, which may now see further.
            if (steps != found)
                steps = Searched(steps, steps);
            while (steps != found)
            {
                found = steps;
                steps = Polished(steps);
            }
            var readings = trials.ReadAll(steps);
            if (surrogate.Learn(steps, readings, uniform.Protectable) is not { Count: > 0 } failed)
                return (steps, readings);
            watched.AddRange(failed.Select(goal => goal.Target).Distinct());
        }
    }

    private static string KeyOf(int[] steps) => string.Concat(steps.Select(step => (char)step));

    /// <summary><paramref name="best"/> is enough, and comes back where nothing smaller is found.</summary>
    private int[] Searched(int[] best, int[] start)
    {
        var slackDb = 0.0;
        var rounds = Clamp(
            PointsToSpend / Max(1, watched.Sum(target => uniform.Of(target)[0].Points.Length)),
            FewestRounds,
            MostRounds
        );
        for (var round = 0; round < rounds && slackDb <= MostSlackDb && best.Max() > Alignment.LeastSteps; round++)
        {
            start = surrogate
                .SearchFor(surrogate.All, slackDb)
                .Least(start, TriesPerPanel, steps => refused.Contains(KeyOf(steps)));
            if (Alignment.CostM2(start) >= Alignment.CostM2(best) - 1e-6)
                slackDb += SlackStepDb;
            else
                best = Mended(start, Alignment.CostM2(best)) ?? best;
        }
        return best;
    }

    /// <summary>The design, raised until the solver accepts it. Null if it is then no smaller than an area.</summary>
    private int[]? Mended(int[] steps, double belowM2)
    {
        for (var mend = 0; mend <= MostMends && Alignment.CostM2(steps) < belowM2 - 1e-6; mend++)
        {
            if (surrogate.Learn(steps, trials.Read(steps, watched), uniform.Protectable).Count == 0)
                return steps;
            refused.Add(KeyOf(steps));
            steps = surrogate.SearchFor(surrogate.All, -CautionDb * (1 << mend)).Mended(steps);
        }
        return null;
    }

    /// <summary>
    /// Lowers panels until the solver has refused each once. A step is tried on the likeliest targets only, and a pass
    /// is undone if another then fails. The same array comes back only if every single step from it was refused.
    /// </summary>
    private int[] Polished(int[] steps)
    {
        var isStuck = new bool[steps.Length];
        while (true)
        {
            var lowered = (int[])steps.Clone();
            var stuck = (bool[])isStuck.Clone();
            for (var panel = 0; panel < steps.Length; panel++)
            {
                if (!Alignment.MayLower(lowered, panel) || stuck[panel])
                    continue;
                lowered[panel]--;
                List<int> likeliest =
                [
                    .. surrogate
                        .All.OrderByDescending(demand => demand.EnergyAt(lowered) / demand.Budget)
                        .Select(demand => demand.Target)
                        .Distinct()
                        .Take(Suspects),
                ];
                stuck[panel] = !AreMet(lowered, likeliest) || !AreMet(lowered, [.. surprises.Except(likeliest)]);
                lowered[panel] += stuck[panel] ? 1 : 0;
            }
            if (lowered.SequenceEqual(steps))
                return steps;
            var failed = surrogate.Learn(lowered, trials.Read(lowered, watched), uniform.Protectable);
            surprises.AddRange(failed.Select(goal => goal.Target).Distinct());
            (steps, isStuck) = failed.Count == 0 ? (lowered, stuck) : (steps, isStuck);
        }
    }

    private bool AreMet(int[] steps, List<int> targets)
    {
        if (targets.Count == 0)
            return true;
        var readings = trials.Read(steps, targets);
        return uniform.Protectable.All(goal => readings[goal.Target]?.Meets(goal.Number) != false);
    }
}
