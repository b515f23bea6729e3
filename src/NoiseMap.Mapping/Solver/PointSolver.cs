using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>Sums the roads' sound at one receiver after another. A result depends on the receiver alone, never on its tile. One for each thread.</summary>
internal abstract class PointSolver(NoiseScene scene)
{
    /// <summary>A receiver on a lane is this far from it, so that its level is finite.</summary>
    protected const double NearestM = 0.25;

    private readonly List<int> tileRuns = [];
    private readonly double[] chainDistancesM = new double[scene.Sources.ChainCount];
    private readonly DayNight[] byGroup = new DayNight[scene.Sources.Groups.Count];
    private (Run Run, double DistanceM)[] inReach = [];
    private RowView[] views = [];

    protected NoiseScene Scene => scene;

    protected Propagation Paths { get; } = new(scene);

    protected Spot Receiver { get; private set; }

    public void BeginTile(Box receivers)
    {
        scene.Sources.Index.Find(receivers.Grow(scene.Options.ReachM), tileRuns);
        if (inReach.Length < tileRuns.Count)
            (inReach, views) = (new (Run, double)[2 * tileRuns.Count], new RowView[2 * tileRuns.Count]);
    }

    /// <summary>The energy from each group of roads, 0 where none is in reach. The span is good until the next call.</summary>
    public ReadOnlySpan<DayNight> Solve(Vec2 position, double heightM)
    {
        Receiver = new Spot(position, Max(heightM, NearestM));
        Paths.MoveTo(Receiver);
        var count = 0;
        foreach (var number in tileRuns)
        {
            var run = scene.Sources.Runs[number];
            var distanceM = position.DistanceTo(run.Start, run.End);
            if (distanceM <= scene.Options.ReachM + run.SpreadM)
                (inReach[count++], chainDistancesM[run.Chain]) = ((run, distanceM), distanceM);
        }
        if (scene.Rows is { } rows)
        {
            foreach (var (run, distanceM) in inReach.AsSpan(0, count))
                chainDistancesM[run.Chain] = Min(chainDistancesM[run.Chain], distanceM);
            for (var i = 0; i < count; i++)
                views[i] = new RowView(rows, inReach[i].Run, position, chainDistancesM[inReach[i].Run.Chain], scene.Options.Edition.Rows.DepthExponent);
        }
        Array.Clear(byGroup);
        Sum(inReach.AsSpan(0, count), views, byGroup);
        return byGroup;
    }

    protected abstract void Sum(ReadOnlySpan<(Run Run, double DistanceM)> runs, RowView[] rows, DayNight[] energyByGroup);
}
