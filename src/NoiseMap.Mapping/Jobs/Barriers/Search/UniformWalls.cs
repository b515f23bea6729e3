namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// Every target's levels behind a wall of one height all along, for each height. They tell what a wall can protect at
/// all.
/// </summary>
internal sealed class UniformWalls
{
    private readonly Reading[][] byTarget;

    public UniformWalls(Trials trials, Action advance)
    {
        BySteps = new Reading[trials.Alignment.MostSteps + 1][];
        for (var steps = 0; steps < BySteps.Length; steps++)
        {
            BySteps[steps] = trials.ReadAll(trials.Alignment.Uniform(steps));
            advance();
        }
        byTarget = [.. trials.Targets.Select((_, target) => Array.ConvertAll(BySteps, readings => readings[target]))];
        // Nearly always the highest. But a wall also reflects, lifts paths off soft ground, and moves a house's loudest
        // point into a stricter zone.
        BestSteps = Enumerable
            .Range(0, BySteps.Length)
            .Skip(trials.Alignment.LeastSteps)
            .MaxBy(steps => (BySteps[steps].Sum(reading => reading.Met), steps));
        Best = trials.Alignment.Uniform(BestSteps);
        Goals =
        [
            .. BySteps[0]
                .SelectMany((reading, target) => reading.Goals.Select((_, number) => new Goal(target, number))),
        ];
        Protectable = [.. Goals.Where(goal => BySteps[BestSteps][goal.Target].Meets(goal.Number))];
    }

    public Reading[][] BySteps { get; }

    /// <summary>The height that protects most.</summary>
    public int BestSteps { get; }

    public int[] Best { get; }

    public IReadOnlyList<Goal> Goals { get; }

    /// <summary>
    /// The goals that meet the standard behind <see cref="Best"/>. A design must keep them all, and spends nothing on
    /// the others.
    /// </summary>
    public IReadOnlyList<Goal> Protectable { get; }

    public Reading[] Of(int target) => byTarget[target];
}
