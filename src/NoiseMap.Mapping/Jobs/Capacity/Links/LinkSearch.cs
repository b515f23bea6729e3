using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// One link's capacity by day and by night. Each home beside it that could be at risk is tried at the least factors so
/// far, and lowers them if it exceeds. Both periods are tried together, since a dwelling is judged at the wall that is
/// loudest over both.
/// </summary>
internal sealed class LinkSearch
{
    /// <summary>
    /// A home that exceeds today and fronts another road counts only where this link brings this share of its sound
    /// (grade D).
    /// </summary>
    public const double CountsFromShare = 0.1;

    /// <summary>A link that could carry more than this is not heard.</summary>
    public const double MostVph = 1e6;

    private const int MostRounds = 4;
    private const double TriedAgainWithinDb = 0.2;

    private readonly RoadLink link;
    private readonly Roadsides roadsides;
    private readonly Trials trials;
    private readonly Neighbour[] neighbours;
    private readonly Bound[] bounds;
    private readonly Dictionary<Home, Exposure> withoutLink = [];
    private readonly Dictionary<Home, (DayNight Factors, Exposure Levels)> latest = [];

    private LinkSearch(RoadLink link, NoiseScene scene, Roadsides roadsides, Trials trials)
    {
        this.link = link;
        this.roadsides = roadsides;
        this.trials = trials;
        var own = link.Alone(scene.Sources);
        neighbours =
        [
            .. roadsides
                .Beside(link)
                .Select(home => new Neighbour(home, own, scene.Options.Reflections || scene.IsMixed)),
        ];
        bounds = [.. Periods.Both.Select(period => new Bound(period, link.Road.Traffic[period].Total))];
    }

    private DayNight Factors => new(bounds[0].Applied, bounds[1].Applied);

    public static LinkCapacity Of(RoadLink link, NoiseScene scene, Roadsides roadsides, Trials trials)
    {
        var search = new LinkSearch(link, scene, roadsides, trials);
        foreach (var bound in search.bounds.Where(bound => bound.TodayVph > 0))
            search.Choose(bound);
        for (var round = 1; search.Sweep() && round < MostRounds; round++)
            search.Confirm(mayReopen: round < MostRounds - 1);
        search.BackOff();
        return new LinkCapacity(
            link,
            Array.ConvertAll(search.neighbours, neighbour => neighbour.Home),
            search.Result(search.bounds[0], scene),
            search.Result(search.bounds[1], scene)
        );
    }

    private Exposure Without(Home home) =>
        withoutLink.TryGetValue(home, out var known) ? known : withoutLink[home] = trials.Solve(home, link, default);

    /// <summary>Decides which homes count in a period, and whether the other roads leave any room.</summary>
    private void Choose(Bound bound)
    {
        var period = bound.Period;
        var byToday = neighbours.ToLookup(neighbour => neighbour.Home.Today.Worst(period).Meets);
        List<Neighbour> exceeding =
        [
            .. byToday[false].OrderByDescending(neighbour => neighbour.Home.Today.Worst(period).OverAimDb),
        ];
        foreach (
            var neighbour in exceeding.Where(neighbour =>
                neighbour.Home.Today.Exceeding(period).Any(today => Answers(neighbour, today))
            )
        )
        {
            bound.Counted.Add(neighbour);
            if (Without(neighbour.Home).Worst(period) is { OverAimDb: >= 0 } others)
            {
                bound.Close(others);
                return;
            }
        }
        if (bound.Counted.Count == 0)
            bound.Counted.UnionWith(byToday[true]);
        if (bound.Counted.Count == 0 && exceeding.Count > 0)
            bound.Close(Without(exceeding[0].Home).Worst(period));
    }

    private bool Answers(Neighbour neighbour, Reading today) =>
        roadsides.Fronts(today, link)
        || (
            neighbour.MostShare(today) >= CountsFromShare
            && Without(neighbour.Home).Energies[today.Point][today.Period] <= (1 - CountsFromShare) * today.Energy
        );

    /// <summary>Returns whether a factor was lowered.</summary>
    private bool Sweep()
    {
        var isLowered = false;
        // The likeliest limit of each period comes first, so that most of the others need one trial or none.
        var rankedByBound = bounds.SelectMany(bound =>
            bound.Counted.OrderBy(neighbour => Likely(neighbour, bound.Period)).Index()
        );
        var ranked = rankedByBound.OrderBy(entry => entry.Index).Select(entry => entry.Item).Distinct().ToList();
        foreach (var neighbour in ranked)
        {
            var searches = Array.ConvertAll(bounds, bound =>
                IsAtRisk(neighbour, bound) ? Begin(neighbour, bound) : null
            );
            while (Array.Exists(searches, search => search is { IsDone: false }))
            {
                var factors = new DayNight(
                    searches[0]?.Factor ?? bounds[0].Applied,
                    searches[1]?.Factor ?? bounds[1].Applied
                );
                var levels = trials.Solve(neighbour.Home, link, factors);
                latest[neighbour.Home] = (factors, levels);
                foreach (var search in searches.Where(search => search is { IsDone: false }))
                    search!.Take(levels);
            }
            foreach (var (bound, search) in bounds.Zip(searches).Where(pair => pair.Second?.Limit is not null))
            {
                bound.Factor = search!.Factor;
                bound.Limit = search.Limit;
                isLowered = true;
            }
        }
        return isLowered;
    }

    private double Likely(Neighbour neighbour, Period period)
    {
        var today = neighbour.Home.Today.Worst(period);
        if (today.Meets)
            return Max(neighbour.Guess(period), 1.001);
        var others = Without(neighbour.Home).Energies[today.Point][period];
        return Clamp((today.AimEnergy - others) / Max(today.Energy - others, double.Epsilon), 1e-6, 0.999);
    }

    private bool IsAtRisk(Neighbour neighbour, Bound bound)
    {
        if (!bound.Counted.Contains(neighbour))
            return false;
        var mayExceed =
            !neighbour.Home.Today.Worst(bound.Period).Meets || bound.Factor > neighbour.SafeUpTo[bound.Period];
        return mayExceed && !WasTriedAndMet(neighbour, bound);
    }

    private bool WasTriedAndMet(Neighbour neighbour, Bound bound)
    {
        if (!latest.TryGetValue(neighbour.Home, out var tried))
            return false;
        var overDb = tried.Levels.Worst(bound.Period).OverAimDb;
        if (tried.Factors == Factors && bound.Limit is not null)
            return overDb <= StandardEdge.WithinDb;
        return tried.Factors[bound.Period] >= bound.Factor && overDb < -TriedAgainWithinDb;
    }

    private EdgeSearch Begin(Neighbour neighbour, Bound bound)
    {
        if (neighbour.Home.Today.Worst(bound.Period).Meets)
            return new(
                bound.Period,
                1,
                neighbour.Home.Today,
                bound.Factor,
                bound.Limit is null ? Likely(neighbour, bound.Period) : bound.Factor
            );
        return new(
            bound.Period,
            0,
            Without(neighbour.Home),
            bound.Factor,
            bound.Limit is null ? Likely(neighbour, bound.Period) : bound.Factor
        );
    }

    /// <summary>
    /// Reads each limit anew at the final factors. One that the other period's traffic has moved off the edge is
    /// searched for again.
    /// </summary>
    private void Confirm(bool mayReopen)
    {
        var factors = Factors;
        foreach (var bound in bounds.Where(bound => bound is { Factor: > 0, Limit: not null }))
        {
            var home = bound.Limit!.Value.Home;
            var wasDb = bound.Limit.Value.OverAimDb;
            if (latest[home].Factors != factors)
                latest[home] = (factors, trials.Solve(home, link, factors));
            bound.Limit = latest[home].Levels.Worst(bound.Period);
            if (mayReopen && bound.Limit.Value.OverAimDb < Min(wasDb, 0) - StandardEdge.WithinDb)
            {
                bound.Factor = MostVph / bound.TodayVph;
                bound.Limit = null;
            }
        }
    }

    /// <summary>
    /// A home that meets its standard by a hair today may be tipped by the way the solver sums the other period's
    /// traffic.
    /// </summary>
    private void BackOff()
    {
        Confirm(mayReopen: false);
        for (
            var cut = 0.01;
            cut < 1 && Array.Find(bounds, bound => bound is { Factor: > 0, Limit.Meets: false }) is { } tipped;
            cut *= 2
        )
        {
            tipped.Factor *= 1 - cut;
            Confirm(mayReopen: false);
        }
    }

    private double? JointFactor(Period period, NoiseScene scene)
    {
        List<Reading> beside =
        [
            .. neighbours.SelectMany(neighbour => neighbour.Home.Today.Readings(period).Distinct()),
        ];
        return (
            CommonGrowth.Of(beside.Where(today => roadsides.Fronts(today, link)), scene.Options.Residual[period])
            ?? CommonGrowth.Of(beside, scene.Options.Residual[period])
        )?.Factor;
    }

    private PeriodCapacity Result(Bound bound, NoiseScene scene)
    {
        if (bound.Limit is { } limit)
            return new(
                bound.Factor == 0 ? CapacityStatus.OthersExceed
                    : limit.Home.Today.Worst(bound.Period).Meets ? CapacityStatus.Within
                    : CapacityStatus.Over,
                bound.TodayVph,
                bound.Factor,
                limit
            )
            {
                JointFactor = JointFactor(bound.Period, scene),
            };
        return new(
            bound.TodayVph == 0 ? CapacityStatus.NoTraffic
                : !link.IsOpen ? CapacityStatus.Tunnel
                : neighbours.Length == 0 ? CapacityStatus.NoDwellings
                : CapacityStatus.NotHeard,
            bound.TodayVph
        );
    }

    /// <summary>The least factor so far in one period, and the homes that may lower it.</summary>
    private sealed class Bound(Period period, double todayVph)
    {
        public Period Period => period;
        public double TodayVph => todayVph;
        public HashSet<Neighbour> Counted { get; } = [];
        public double Factor { get; set; } = MostVph / todayVph;
        public Reading? Limit { get; set; }

        /// <summary>A period without a capacity keeps today's traffic in the other's trials.</summary>
        public double Applied => Limit is not null && Factor > 0 ? Factor : 1;

        public void Close(Reading others)
        {
            Factor = 0;
            Limit = others;
            Counted.Clear();
        }
    }
}
