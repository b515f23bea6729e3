namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// The least area that keeps some demands within their budgets: a knapsack with many constraints, searched by pulling
/// a part of the wall down and building it up again greedily. Seeded, so that it always gives the same design.
/// </summary>
internal sealed class HeightSearch
{
    private const double Tiny = 1e-9;

    private readonly Alignment alignment;
    private readonly CancellationToken cancellation;
    private readonly Random random = new(1);
    private readonly List<int> broken = [];
    private readonly int[] fallback;
    private readonly int[] order;
    private readonly int count;

    // As shares of each demand's budget. A panel's are laid out by its steps, and then by demand.
    private readonly double[][] over;
    private readonly double[] past;
    private readonly double[] loads;
    private readonly double[] lengthsM;
    private int[] steps = [];

    /// <summary>
    /// <paramref name="fallback"/> is known to be enough, so no budget is less than it needs. <paramref name="slack"/>
    /// scales the budgets.
    /// </summary>
    public HeightSearch(
        Alignment alignment,
        IReadOnlyList<Demand> demands,
        int[] fallback,
        double slack,
        CancellationToken cancellation
    )
    {
        this.alignment = alignment;
        this.fallback = fallback;
        this.cancellation = cancellation;
        count = demands.Count;
        double[] budgets =
        [
            .. demands.Select(demand => Max(demand.Budget * slack, demand.EnergyAt(fallback) * (1 + 1e-6))),
        ];
        past = [.. demands.Select((demand, i) => demand.Past / budgets[i])];
        loads = new double[count];
        lengthsM = [.. alignment.Panels.Select(panel => panel.LengthM)];
        over = new double[lengthsM.Length][];
        order = [.. Enumerable.Range(0, lengthsM.Length)];
        foreach (var panel in order)
        {
            over[panel] = new double[(alignment.MostSteps + 1) * count];
            for (var at = 0; at < over[panel].Length; at++)
                over[panel][at] = demands[at % count].Over[panel][at / count] / budgets[at % count];
        }
    }

    /// <summary>The design with panels raised until it is enough.</summary>
    public int[] Mended(int[] start)
    {
        Load(start);
        return Raise(barred: -1) ? [.. steps] : fallback;
    }

    /// <summary>The best design found in some tries for each panel, other than those that are ruled out.</summary>
    public int[] Least(int[] start, int triesPerPanel, Func<int[], bool> isRuledOut)
    {
        Load(Mended(start));
        Lower();
        int[] current = [.. steps];
        int[] best = isRuledOut(current) ? fallback : current;
        var tries = triesPerPanel * (lengthsM.Length + 10);
        var stepM2 = lengthsM.Max() * Alignment.StepM;
        var currentM2 = alignment.CostM2(current);
        var bestM2 = alignment.CostM2(best);
        for (var attempt = 0; attempt < tries && bestM2 > 0; attempt++)
        {
            cancellation.ThrowIfCancellationRequested();
            var costM2 = Raise(Shake()) ? Lower() : double.PositiveInfinity;
            // A slightly worse design is taken now and then, and ever less often, to get out of a hollow.
            if (
                costM2
                <= currentM2 + Tiny - 0.4 * stepM2 * (1 - (double)attempt / tries) * Log(1 - random.NextDouble())
            )
            {
                current = [.. steps];
                currentM2 = costM2;
            }
            if (costM2 < bestM2 - Tiny && !isRuledOut(current))
            {
                best = current;
                bestM2 = costM2;
            }
            for (var panel = 0; panel < steps.Length; panel++)
                Set(panel, current[panel]);
        }
        return best;
    }

    private void Load(int[] design)
    {
        steps = [.. design.Select(step => Max(step, alignment.LeastSteps))];
        past.CopyTo(loads, 0);
        for (var panel = 0; panel < steps.Length; panel++)
        {
            for (var demand = 0; demand < count; demand++)
                loads[demand] += over[panel][steps[panel] * count + demand];
        }
    }

    private void Set(int panel, int to)
    {
        var shares = over[panel];
        var from = steps[panel];
        for (var demand = 0; demand < count && to != from; demand++)
            loads[demand] += shares[to * count + demand] - shares[from * count + demand];
        steps[panel] = to;
    }

    /// <summary>Moves a few neighbouring panels, and returns one that may not be raised again, or −1.</summary>
    private int Shake()
    {
        var first = random.Next(steps.Length);
        var change = random.Next(8) switch
        {
            0 => -alignment.MostSteps,
            1 => -2,
            2 or 3 => 1,
            4 => 3,
            _ => -1,
        };
        for (int panel = first, end = Min(steps.Length, first + 1 + random.Next(3)); panel < end; panel++)
            Set(panel, Clamp(steps[panel] + change, alignment.LeastSteps, alignment.MostSteps));
        return random.Next(2) == 0 ? first : -1;
    }

    /// <summary>
    /// Takes the raise that removes most excess for its area until none is left. A raise may be many steps, since the
    /// first ones often do nothing.
    /// </summary>
    private bool Raise(int barred)
    {
        while (true)
        {
            broken.Clear();
            for (var demand = 0; demand < count; demand++)
            {
                if (loads[demand] > 1)
                    broken.Add(demand);
            }
            if (broken.Count == 0)
                return true;
            var bestPanel = -1;
            var bestSteps = 0;
            var bestGain = 0.0;
            for (var panel = 0; panel < steps.Length; panel++)
            {
                var shares = over[panel];
                var from = steps[panel];
                var isApart = from == 0 && alignment.BuiltBeside(steps, panel) == 0;
                var chargeM = isApart ? alignment.SeparateWallM2 / Alignment.StepM : 0;
                for (var to = from + 1; to <= alignment.MostSteps && panel != barred; to++)
                {
                    var gain = 0.0;
                    foreach (var demand in broken)
                        gain += double.MinNative(
                            loads[demand] - 1,
                            shares[from * count + demand] - shares[to * count + demand]
                        );
                    gain /= (to - from) * lengthsM[panel] + chargeM;
                    if (gain > bestGain)
                    {
                        bestPanel = panel;
                        bestSteps = to;
                        bestGain = gain;
                    }
                }
            }
            if (bestPanel < 0)
                return false;
            Set(bestPanel, bestSteps);
        }
    }

    /// <summary>Takes steps off in a random order while the design stays enough, and returns its cost.</summary>
    private double Lower()
    {
        random.Shuffle(order);
        for (var isLowered = true; isLowered; )
        {
            isLowered = false;
            foreach (var panel in order)
            {
                if (!alignment.MayLower(steps, panel) || !Fits(panel, steps[panel] - 1))
                    continue;
                Set(panel, steps[panel] - 1);
                isLowered = true;
            }
        }
        return alignment.CostM2(steps);
    }

    private bool Fits(int panel, int to)
    {
        var shares = over[panel];
        var from = steps[panel];
        for (var demand = 0; demand < count; demand++)
        {
            if (loads[demand] + shares[to * count + demand] - shares[from * count + demand] > 1)
                return false;
        }
        return true;
    }
}
