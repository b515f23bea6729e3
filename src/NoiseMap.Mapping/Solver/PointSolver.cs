using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>Sums the roads' sound at one receiver after another. A result depends on the receiver, or for a facade on its building, never on the thread. One for each thread.</summary>
internal abstract class PointSolver
{
    /// <summary>A receiver on a lane is this far from it, so that its level is finite.</summary>
    public const double NearestM = 0.25;

    private readonly List<int> tileRuns = [];
    private readonly NoiseScene scene;
    private readonly double[] chainDistancesM;
    private readonly DayNight[] byGroup;
    private readonly WallReflections? reflections;
    private readonly DirectView? directView;
    private (Run Run, double DistanceM)[] inReach = [];
    private RowView[] views = [];
    private Building? building;

    protected PointSolver(NoiseScene scene)
    {
        (this.scene, chainDistancesM, byGroup) = (scene, new double[scene.Sources.ChainCount], new DayNight[scene.Groups.Count]);
        Paths = new Propagation(scene);
        Lanes = new LanePaths(scene, Paths);
        reflections = scene.Options.Reflections ? new WallReflections(scene, Paths, Lanes) : null;
        directView = scene.Rows is null ? null : new DirectView(scene, Paths, Lanes);
    }

    public Spot Receiver => Paths.Receiver;

    protected double HeightM { get; private set; }

    protected bool IsOnFacade => building is not null;

    protected bool IsFirstOnBuilding { get; private set; }

    protected NoiseScene Scene => scene;

    protected Propagation Paths { get; }

    protected LanePaths Lanes { get; }

    /// <summary>Solves one receiver just as a map would, and returns every path that went into the sum.</summary>
    public List<Contribution> Explain(Vec2 position, double heightM)
    {
        (Lanes.Sheet, Paths.KeepsTerms) = ([], true);
        BeginTile(Box.Around(position));
        Solve(position, heightM);
        return Lanes.Sheet;
    }

    public void BeginTile(Box receivers)
    {
        building = null;
        scene.Sources.Index.Find(receivers.Grow(scene.Options.ReachM), tileRuns);
        if (inReach.Length < tileRuns.Count)
            (inReach, views) = (new (Run, double)[2 * tileRuns.Count], new RowView[2 * tileRuns.Count]);
    }

    /// <summary>The energy from each group of roads, 0 where none is in reach. The span is good until the next call.</summary>
    public ReadOnlySpan<DayNight> Solve(Vec2 position, double heightM, Building? facadeOf = null)
    {
        Paths.MoveTo(new Spot(position, scene.Obstacles.Relief.ElevationAt(position) + Max(heightM, NearestM)));
        (HeightM, IsFirstOnBuilding, building) = (heightM, !ReferenceEquals(building, facadeOf), facadeOf);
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
        if (facadeOf is not null)
            directView?.Raise(inReach.AsSpan(0, count), byGroup);
        for (var i = 0; i < count; i++)
        {
            foreach (var portal in inReach[i].Run.Portals)
                byGroup[portal.Group] += PortalPaths.Sum(portal, scene, Paths, views[i], Lanes.Sheet);
        }
        reflections?.Add(inReach.AsSpan(0, count), facadeOf, byGroup);
        if (scene.Options.Residual != default && Tiles.Total(byGroup) != default)
            byGroup[^1] = scene.Options.Residual;
        return byGroup;
    }

    protected abstract void Sum(ReadOnlySpan<(Run Run, double DistanceM)> runs, RowView[] rows, DayNight[] energyByGroup);
}
