using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// An unbroken line on which a wall may stand, with the wall's foot above the natural ground at each vertex.
/// </summary>
internal sealed record WallLine(Vec2[] Points, double[] BasesM)
{
    /// <summary>Whether it follows a road's edge, and so must let the side streets through.</summary>
    public bool FollowsRoad { get; init; }
}

/// <summary>
/// A piece of the line: a panel of one height, or an opening. Chainages run on from one line to the next.
/// </summary>
internal sealed record Panel(Vec2[] Line, double FromM, double ToM, double BaseM)
{
    public double LengthM => ToM - FromM;

    public Vec2 Middle => Vec2.Lerp(Line[0], Line[^1], 0.5);
}

/// <summary>Where the wall may stand. A design gives each panel a number of steps.</summary>
internal sealed record Alignment(
    IReadOnlyList<Panel> Panels,
    IReadOnlyList<Panel> Openings,
    int MostSteps,
    double Absorption = Surfaces.BareAbsorption
)
{
    public const double StepM = 0.5;

    private readonly double[] lengthsM = [.. Panels.Select(panel => panel.LengthM)];

    // Whether each panel begins where the one before it ends.
    private readonly bool[] adjoins =
    [
        .. Panels.Select((panel, i) => i > 0 && Panels[i - 1].Line[^1] == panel.Line[0]),
    ];

    /// <summary>Above 0, the wall has no gap but its openings.</summary>
    public int LeastSteps { get; init; }

    /// <summary>The search's charge for each separate wall, so that it extends one and leaves no stub.</summary>
    public double SeparateWallM2 { get; init; }

    public IEnumerable<Panel> Pieces => Panels.Concat(Openings);

    public int[] Uniform(int steps) => [.. Panels.Select(_ => steps)];

    public double AreaM2(int[] steps) => Panels.Select((panel, i) => panel.LengthM * steps[i] * StepM).Sum();

    /// <summary>What the search makes least: the area, and the charge for each separate wall.</summary>
    public double CostM2(int[] steps)
    {
        var costM2 = 0.0;
        for (var panel = 0; panel < steps.Length; panel++)
        {
            costM2 += lengthsM[panel] * steps[panel] * StepM;
            if (steps[panel] > 0 && !(adjoins[panel] && steps[panel - 1] > 0))
                costM2 += SeparateWallM2;
        }
        return costM2;
    }

    /// <summary>How many of the two panels that adjoin one are built.</summary>
    public int BuiltBeside(int[] steps, int panel)
    {
        var before = adjoins[panel] && steps[panel - 1] > 0;
        var after = panel + 1 < steps.Length && adjoins[panel + 1] && steps[panel + 1] > 0;
        return (before ? 1 : 0) + (after ? 1 : 0);
    }

    /// <summary>Where walls are charged for, the last step of a panel stays if it holds two together.</summary>
    public bool MayLower(int[] steps, int panel) =>
        steps[panel] > LeastSteps && !(SeparateWallM2 > 0 && steps[panel] == 1 && BuiltBeside(steps, panel) == 2);

    /// <summary>
    /// One barrier for each panel that is built. Neighbours share a vertex, so no path slips between them.
    /// </summary>
    public IEnumerable<Barrier> Barriers(int[] steps) =>
        Panels
            .Select(
                (panel, i) =>
                    new Barrier(default, panel.Line, steps[i] * StepM) { BaseM = panel.BaseM, Absorption = Absorption }
            )
            .Where(barrier => barrier.HeightM > 0);
}
