namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>A wall, and the solver's levels behind it.</summary>
internal sealed record Design(int[] Steps, double AreaM2, Reading[] Readings)
{
    public int Met { get; } = Readings.Sum(reading => reading.Met);
}

/// <summary>
/// What less wall would protect. The cheapest goals are taken first, and every point of the curve is counted by the
/// solver.
/// </summary>
internal static class AreaCurve
{
    public const int MostPoints = 12;
    private const int TriesPerPanel = 8;

    // Keeps a wall that the solver sees only once on the safe side of the surrogate's error.
    private const double CautionDb = 0.03;

    /// <summary>From no wall up to <paramref name="whole"/>, each protecting more than the one before.</summary>
    public static List<Design> Of(
        Trials trials,
        UniformWalls uniform,
        Surrogate surrogate,
        Design whole,
        Action advance
    )
    {
        var alignment = trials.Alignment;
        List<Design> designs =
        [
            .. uniform.BySteps.Select(
                (readings, steps) =>
                    new Design(alignment.Uniform(steps), alignment.AreaM2(alignment.Uniform(steps)), readings)
            ),
        ];
        List<Goal> taken = [];
        List<Goal> left = [.. uniform.Protectable.Where(goal => !designs[0].Readings[goal.Target].Meets(goal.Number))];
        var latest = designs[0];
        var batch = (left.Count + MostPoints - 1) / MostPoints;
        for (var point = 0; point < MostPoints && left.Count > batch; point++)
        {
            taken.AddRange(
                left.OrderBy(goal => alignment.AreaM2(surrogate.SearchFor(surrogate.Of([goal])).Mended(latest.Steps)))
                    .Take(batch)
            );
            var steps = surrogate
                .SearchFor(surrogate.Of(taken), -CautionDb)
                .Least(latest.Steps, TriesPerPanel, _ => false);
            latest = new Design(steps, alignment.AreaM2(steps), trials.ReadAll(steps));
            designs.Add(latest);
            surrogate.Learn(steps, latest.Readings, taken);
            taken = [.. taken.Union(left.Where(goal => latest.Readings[goal.Target].Meets(goal.Number)))];
            left = [.. left.Except(taken)];
            advance();
        }
        List<Design> curve = [];
        foreach (
            var design in designs
                .Where(design =>
                    design.AreaM2 < whole.AreaM2
                    && (design.AreaM2 == 0 || (design.Met < whole.Met && design.Steps.Min() >= alignment.LeastSteps))
                )
                .OrderBy(design => (design.AreaM2, -design.Met))
        )
        {
            if (curve.Count == 0 || design.Met > curve[^1].Met)
                curve.Add(design);
        }
        return [.. curve, whole];
    }
}
