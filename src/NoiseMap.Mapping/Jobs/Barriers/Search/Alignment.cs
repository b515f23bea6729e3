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

    /// <summary>Above 0, the wall has no gap but its openings.</summary>
    public int LeastSteps { get; init; }

    public IEnumerable<Panel> Pieces => Panels.Concat(Openings);

    public int[] Uniform(int steps) => [.. Panels.Select(_ => steps)];

    public double AreaM2(int[] steps) => Panels.Select((panel, i) => panel.LengthM * steps[i] * StepM).Sum();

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
