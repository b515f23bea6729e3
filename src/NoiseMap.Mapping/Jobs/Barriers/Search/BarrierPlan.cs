using NoiseMap.Mapping.Assessment;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// One goal without the wall and behind it. <see cref="Shortfall"/> is set where it still exceeds its limit.
/// </summary>
internal sealed record Outcome(Target Target, Judged? Before, Judged? After, Shortfall? Shortfall)
{
    public bool MetBefore => Reading.Meets(Before);

    public bool Meets => Reading.Meets(After);
}

/// <summary>
/// A designed wall with all that is known of it. <see cref="Uniform"/> has the walls of one height, from none up.
/// </summary>
internal sealed record BarrierPlan(
    Alignment Alignment,
    IReadOnlyList<Target> Targets,
    Design Design,
    IReadOnlyList<Design> Curve,
    IReadOnlyList<Design> Uniform,
    IReadOnlyList<Outcome> Outcomes
)
{
    /// <summary>The lowest wall of one height that protects as many.</summary>
    public Design? LikeUniform => Uniform.Skip(Alignment.LeastSteps).FirstOrDefault(wall => wall.Met >= Design.Met);

    public int MetIn(Design design, TargetKind kind) =>
        design.Readings.Where((_, target) => Targets[target].Kind == kind).Sum(reading => reading.Met);

    /// <summary><paramref name="report"/> gets the parts of the work that are done, and their total.</summary>
    public static BarrierPlan Of(Trials trials, Action<long, long>? report = null)
    {
        var alignment = trials.Alignment;
        var done = 0;
        var designParts = alignment.MostSteps + AreaCurve.MostPoints;
        var total = 2 * (alignment.MostSteps + AreaCurve.MostPoints) + 1;
        void Advance(int parts = 1)
        {
            done = Min(total, done + parts);
            report?.Invoke(done, total);
        }

        var uniform = new UniformWalls(trials, () => Advance());
        var surrogate = new Surrogate(trials, uniform);
        var (steps, readings) = new Designer(trials, uniform, surrogate).Design();
        var design = new Design(steps, alignment.AreaM2(steps), readings);
        Advance(designParts);
        var curve = AreaCurve.Of(trials, uniform, surrogate, design, () => Advance());

        Judged? AtBest(Goal goal) =>
            readings[goal.Target].Meets(goal.Number)
                ? null
                : uniform.BySteps[uniform.BestSteps][goal.Target].Goals[goal.Number];
        var shortfalls = Shortfall
            .Of(trials, uniform.Best, [.. uniform.Goals.Select(AtBest).OfType<Judged>().Distinct()])
            .ToDictionary(shortfall => shortfall.Level);
        Advance(total);
        var uniformDesigns = uniform.BySteps.Select(
            (levels, height) =>
                new Design(alignment.Uniform(height), alignment.AreaM2(alignment.Uniform(height)), levels)
        );
        var outcomes = uniform.Goals.Select(goal => new Outcome(
            trials.Targets[goal.Target],
            uniform.BySteps[0][goal.Target].Goals[goal.Number],
            readings[goal.Target].Goals[goal.Number],
            AtBest(goal) is { } point ? shortfalls[point] : null
        ));
        return new BarrierPlan(alignment, trials.Targets, design, curve, [.. uniformDesigns], [.. outcomes]);
    }
}
