using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// Sums the roads' sound at one place after another. A result depends on the place and its cluster, never on the tile
/// or the thread. One for each thread.
/// </summary>
internal abstract class PointSolver
{
    /// <summary>A receiver on a lane is this far from it, so that its level is finite.</summary>
    public const double NearestM = 0.25;

    /// <summary>
    /// A tile of clusters must reach this far beyond them, to hold the points at which their shared sums are taken.
    /// </summary>
    public const double ClusterMarginM = RemoteRoads.SideM / 2;

    /// <summary>
    /// The row correction is an average, and would dim a facade in plain view of the road. So the road that it sees
    /// within this distance is a floor.
    /// </summary>
    protected const double DirectViewWithinM = 100;

    /// <summary>A shadow, or rows, that leave less than this share of a road's sound are deep: −13 dB.</summary>
    protected const double DeepShadow = 0.05;

    private readonly WallReflections? reflections;
    private readonly List<int> nearBlocks = [];
    private readonly Energies energies;
    private readonly Energies seen;

    protected PointSolver(NoiseScene scene)
    {
        Scene = scene;
        Around = new Surroundings(scene);
        Paths = new Propagation(scene, scene.NewOutlook());
        energies = scene.NewEnergies();
        seen = scene.NewEnergies();
        Lanes = new LanePaths(scene, Paths);
        reflections = scene.Options.Reflections ? new WallReflections(scene, Paths, Lanes) : null;
    }

    public Spot Receiver => Around.Receiver(0);

    /// <summary>Of the tile so far.</summary>
    public Caveats Caveats => Paths.Caveats;

    protected NoiseScene Scene { get; }
    protected Surroundings Around { get; }
    protected Propagation Paths { get; }
    protected LanePaths Lanes { get; }

    /// <summary>Whether the place hears roads that its cluster has summed, and that are not among its own.</summary>
    protected virtual bool HasSharedSound => false;

    /// <summary>A place in a deep shadow, such as a courtyard, is quieter than its cluster and sums alone.</summary>
    protected bool TakesSharedSound => HasSharedSound && !(Paths.Outlook?.Shadows.Deepest < DeepShadow);

    /// <summary>What the latest place sees, where the solver looks for that.</summary>
    protected virtual Vectors.VisibleCorners? Corners => null;

    /// <summary>Solves one receiver just as a map would, and returns every path that went into the sum.</summary>
    public List<Contribution> Explain(Vec2 position, double heightM)
    {
        Lanes.Sheet = [];
        Paths.KeepsTerms = true;
        BeginTile(Box.Around(position));
        Solve(position, [heightM]);
        Scene.Note(Caveats);
        return Lanes.Sheet;
    }

    public virtual void BeginTile(Box receivers)
    {
        Paths.Caveats = Caveats.None;
        Paths.Outlook?.BeginTile(receivers);
        Around.BeginTile(receivers);
    }

    /// <summary>
    /// Until the next tile, hears these in the place of the scene's straights of the same numbers. They may differ in
    /// traffic alone.
    /// </summary>
    public virtual void Substitute(ReadOnlySpan<Sources.Straight> straights) => Around.Substitute(straights);

    /// <summary>
    /// Announces places that lie within a radius of a centre and have the same storeys, so that they may share work. It
    /// holds until the next call or tile.
    /// </summary>
    public virtual void BeginCluster(Vec2 centre, double radiusM, ReadOnlySpan<double> heightsM) { }

    /// <summary>
    /// Heights go upwards. The energy is 0 where no road is in reach. The result is good until the next call.
    /// </summary>
    public Energies Solve(Vec2 position, ReadOnlySpan<double> heightsM, Building? facadeOf = null)
    {
        position = Scene.Screens?.ClearOfWalls(position, nearBlocks) ?? position;
        Paths.Outlook?.LookFrom(position);
        Around.LooksAtAll = !TakesSharedSound;
        MoveTo(position, heightsM);
        energies.Clear(heightsM.Length);
        if (Around.Straights.IsEmpty && !TakesSharedSound)
            return energies;
        Sum(energies);
        if (facadeOf is not null && Scene.Rows is not null && !Scene.IsMixed)
        {
            seen.Clear(heightsM.Length);
            SumInView(seen, energies);
            energies.RaiseTo(seen);
        }
        for (var storey = 0; storey < heightsM.Length; storey++)
        {
            AddPortals(storey);
            if (reflections is not null)
            {
                Paths.MoveTo(Around.Receiver(storey));
                reflections.Add(Around, Corners, facadeOf, energies, storey);
            }
            if (Scene.Options.Residual != default && energies.Total(storey) != default)
                energies.Add(storey, Scene.Groups.Count - 1, Scene.Options.Residual, null);
        }
        if (
            energies.Total(0) != default
            && (heightsM[^1] > Propagation.ValidatedUpToM || !Around.HasRoadWithin(Propagation.ValidatedToM))
        )
            Paths.Caveats |= Caveats.OutsideValidatedRange;
        return energies;
    }

    protected void MoveTo(Vec2 position, ReadOnlySpan<double> heightsM)
    {
        Around.MoveTo(position, heightsM);
        Paths.MoveTo(Around.Receiver(0));
    }

    protected abstract void Sum(Energies sum);

    /// <summary>Adds the near lanes that no building hides, without the row correction.</summary>
    protected abstract void SumInView(Energies sum, Energies behindRows);

    private void AddPortals(int storey)
    {
        foreach (var inTile in Around.StraightsWithPortals)
        {
            foreach (var portal in Around[inTile].Portals)
            {
                var others = Scene.Options.Precise ? default : energies.ByGroup(storey)[portal.Group];
                if (!PortalPaths.IsHeard(portal, Around.Position, Scene.Options.ReachM, others))
                    continue;
                Paths.MoveTo(Around.Receiver(storey));
                energies.Add(
                    storey,
                    portal.Group,
                    PortalPaths.Sum(portal, Scene, Paths, Around.RowsOf(inTile), others, Lanes.Sheet),
                    portal.PremiseGains
                );
            }
        }
    }
}
