using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver.Vectors;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The default solver. Every road is first sketched with a few sources on its centreline. Those that matter to the sum
/// are done again, the more finely the larger their share. The places of one cluster share the sketch of the roads that
/// are far and faint.
/// </summary>
internal sealed class AdaptiveSolver : PointSolver
{
    // A step is a point source's length as a share of its distance.
    // This one serves the roads in a facade's direct view.
    private const double InViewStep = 0.5;

    // Even a road that barely matters is laid more finely than its sketch.
    private const double CoarsestStep = 0.7;

    // The step of a road that brings all the sound. It grows with the root of a smaller share, which keeps each road's
    // error about equal.
    private const double StepOfOnlyRoad = 0.17;

    // A finer step would only cost time: at 25 m this is the half metre of the precise solver.
    private const double FinestStep = 0.02;

    // A road that brings less of a place's energy keeps its sketch. Even if that is wrong by half, the level moves by
    // under 0.1 dB.
    private const double RefinedFromShare = 0.03;

    // From this share on, a road is also cut where a wall's shadow ends, so that no source straddles that jump.
    private const double CutAtWallEndsFromShare = 0.05;

    // From this share on, each lane is laid by itself instead of the centreline.
    private const double LaneByLaneFromShare = 0.2;

    // A road just short of that share is laid as one line if it is narrower than this share of its distance.
    private const double NarrowWidthPerDistance = 0.1;

    // A road that could bring this share if nothing screened it is looked for in a facade's direct view.
    private const double SoughtInViewFromShare = 0.15;

    // The sketch may miss a gap between buildings. To be safe, assume that 2 % of a screened road's sound gets through.
    private const double AssumedLeakShare = 0.02;

    // That is assumed in full where the road, unscreened, would bring this many times all that the place hears, and in
    // part below.
    private const double FullLeakFromRatio = 15;

    // A road in direct view is laid as one line from this many of its widths away.
    private const double OneLineBeyondWidths = 3;

    // The gaps through which a facade sees a road are made by its nearest neighbours.
    private const double FacadeCornersWithinM = 45;

    // A road this many of a cluster's radii away sounds much alike all over the cluster, so one sketch can serve all
    // its places.
    private const double SharedBeyondRadii = 4;

    // It is shared only if it also brings less than this share of the sound of all such roads.
    private const double SharedBelowShare = 0.03;

    // Among this many roads the errors of their sketches even out.
    private const int ManyRoads = 20;

    // Among fewer, steps are made finer in proportion, up to this many times.
    private const int MostRefinement = 5;

    private readonly PathTracer tracer;
    private readonly RemoteRoads remote;
    private readonly Sketch sketch;
    private readonly Energies background;
    private readonly List<(LaidLane Laid, double Step, double Share)> refined = [];
    private readonly List<int> endsInTile = [];
    private readonly List<ShadowEnd> shadowEnds = [];
    private readonly VisibleCorners? corners;
    private readonly bool isAmongFootprints;
    private readonly double inViewWithinM;
    private bool[] isBackground = [];
    private bool hasBackground;

    public AdaptiveSolver(NoiseScene scene)
        : base(scene)
    {
        tracer = new PathTracer(scene, Around, Paths, Lanes);
        background = scene.NewEnergies();
        isAmongFootprints = scene.Obstacles.Buildings is not null;
        inViewWithinM = Paths.Outlook?.WithinM ?? Min(DirectViewWithinM, scene.Options.ReachM);
        corners =
            scene.Screens is null || scene.IsMixed
                ? null
                : new VisibleCorners(
                    scene.Screens,
                    scene.Obstacles.Relief,
                    isAmongFootprints ? scene.Options.ReachM : FacadeCornersWithinM
                );
        sketch = new Sketch(scene, Around, tracer, corners);
        remote = new RemoteRoads(scene, Around, sketch.AddRemote);
    }

    protected override bool HasSharedSound => hasBackground;
    protected override VisibleCorners? Corners => corners;

    private PointSources Sources => tracer.Sources;

    public override void BeginTile(Box receivers)
    {
        base.BeginTile(receivers);
        tracer.BeginTile(receivers);
        remote.BeginTile();
        Scene.Obstacles.Walls.ShadowEndIndex.Find(receivers.Grow(Scene.Options.ReachM), endsInTile);
        if (isBackground.Length < Around.StraightsInTile)
            isBackground = new bool[2 * Around.StraightsInTile];
        Array.Clear(isBackground);
        hasBackground = false;
    }

    public override void Substitute(ReadOnlySpan<Straight> straights)
    {
        base.Substitute(straights);
        remote.Forget(straights);
    }

    public override void BeginCluster(Vec2 centre, double radiusM, ReadOnlySpan<double> heightsM)
    {
        // Among real footprints, the next wall hears other roads altogether.
        if (isAmongFootprints)
            return;
        background.Clear(heightsM.Length);
        Array.Fill(isBackground, true);
        Around.LooksAtAll = true;
        Paths.Outlook?.Close();
        var isRemote = remote.AddTo(background, centre, heightsM);
        MoveTo(centre, heightsM);
        Sources.Clear(Scene.Options.ReachM);
        foreach (var near in Around.Straights)
        {
            if (isRemote?[near.InTile] == true)
                continue;
            isBackground[near.InTile] = near.DistanceM > SharedBeyondRadii * radiusM;
            if (isBackground[near.InTile])
                sketch.Lay(near.InTile);
        }
        sketch.Trace(background);
        // Among few roads, one at the rim of the reach may be all that some of the places hear.
        hasBackground = isRemote is not null || Sources.Lanes.Length >= ManyRoads;
        if (!hasBackground)
        {
            Array.Clear(isBackground);
            return;
        }
        // No place hears less than the far roads alone, so a road that is faint among those is faint everywhere.
        for (var i = 0; i < Sources.Lanes.Length; i++)
            isBackground[Sources.Lanes[i].InTile] &= sketch.ShareOf(i).Screened < SharedBelowShare && !MayBeShaded(i);
        for (var i = 0; i < Sources.Lanes.Length; i++)
        {
            if (isBackground[Sources.Lanes[i].InTile])
                sketch.AddTraced(i, background);
        }
        // A road that is faint behind its rows may still be in a facade's direct view.
        Around.LookPast(isBackground, inViewWithinM + radiusM);
    }

    protected override void Sum(Energies sum)
    {
        var sheet = Lanes.Sheet;
        Lanes.Sheet = null;
        if (isAmongFootprints)
            corners!.Find(Around.Receiver(0), tracer.BuildingsWithin(Scene.Options.ReachM, Scene.Options.ReachM));
        Sources.Clear(Scene.Options.ReachM);
        var isSharing = TakesSharedSound;
        foreach (var near in Around.Straights)
        {
            if (!isSharing || !isBackground[near.InTile] || MayBeInView(near))
                sketch.Lay(near.InTile);
        }
        sketch.Trace(isSharing ? background : null);
        if (isSharing)
            sum.Add(background);
        Lanes.Sheet = sheet;

        // The errors of many roads even out. Those of a few do not, and a few cost little to do finely.
        var refinement = isSharing ? 1 : Max(1, Min(ManyRoads / (double)Sources.Lanes.Length, MostRefinement));
        refined.Clear();
        for (var i = 0; i < Sources.Lanes.Length; i++)
        {
            var (screened, free) = sketch.ShareOf(i);
            var leak = free * AssumedLeakShare * double.MinNative(free / FullLeakFromRatio, 1);
            var share = refinement * refinement * double.MaxNative(screened, leak);
            if (share >= RefinedFromShare)
                refined.Add((Sources.Lanes[i], StepFor(share), share));
            else if (sheet is not null)
                refined.Add((Sources.Lanes[i], Sketch.Step, 0));
            else
                sketch.AddTraced(i, sum);
        }
        Sources.Clear(Scene.Options.ReachM);
        foreach (var (laid, step, share) in refined)
            LayFinely(laid, step, share);
        tracer.Trace();
        sketch.AddAllTraced(sum);
    }

    protected override void SumInView(Energies sum, Energies behindRows)
    {
        var withinM = inViewWithinM;
        corners!.Find(Around.Receiver(0), tracer.BuildingsWithin(withinM, FacadeCornersWithinM));
        Sources.Clear(withinM);
        sketch.TakeSharesOf(behindRows);
        foreach (var (inTile, distanceM) in Around.Straights)
        {
            var sources = distanceM < withinM + Around[inTile].SpreadM ? Around[inTile].Sources : [];
            for (var number = 0; number < sources.Length; number++)
            {
                var source = sources[number];
                var nearestM = Max(distanceM - Around[inTile].SpreadM, 1);
                var share = 0.0;
                for (var storey = 0; storey < Around.Storeys; storey++)
                    share = Max(
                        share,
                        sketch.ShareOfUnit(source.Emission.Merged.Strength, source.Group, storey)
                            * Min(PI, source.LengthM / nearestM)
                            / nearestM
                    );
                if (source.Component != Component.Direct || share < SoughtInViewFromShare)
                    continue;
                if (nearestM > OneLineBeyondWidths * source.Section.WidthM && !source.HasEdges)
                    Sources.Lay(inTile, source, source.Emission.Merged, InViewStep, sketch.CornersBefore(source));
                else
                {
                    foreach (ref readonly var lane in source.Emission.Lanes.AsSpan())
                        Sources.Lay(inTile, source, lane, InViewStep, sketch.CornersBefore(source));
                }
            }
        }
        tracer.Trace(withinM);
        sketch.AddAllTraced(sum);
    }

    private static double StepFor(double share) => Clamp(StepOfOnlyRoad / Sqrt(share), FinestStep, CoarsestStep);

    /// <summary>A road that the rows hardly screen sounds very different before and behind a building.</summary>
    private bool MayBeShaded(int laid) =>
        Paths.Outlook is not null && tracer.TransfersOf(laid)[0] > DeepShadow * Sources.Lanes[laid].Free;

    /// <summary>A shared road that a place may see is summed for it too. Its shared part is faint.</summary>
    private bool MayBeInView(NearStraight near)
    {
        if (Paths.Outlook is not { } outlook || near.DistanceM > inViewWithinM)
            return false;
        var straight = Around[near.InTile];
        return outlook.MaySee(straight.Start, straight.End, RoadSources.StraightWithinM);
    }

    private double DistanceM(LineSource source) => Max(Around.Position.DistanceTo(source.Start, source.End), 1);

    /// <summary>
    /// The louder a road, the smaller must its width be beside its distance for one line to stand for its lanes.
    /// </summary>
    private bool IsNarrowFor(double share, LineSource source) =>
        share * source.Section.WidthM < NarrowWidthPerDistance * LaneByLaneFromShare * DistanceM(source);

    private void LayFinely(in LaidLane laid, double step, double share)
    {
        var source = laid.Source;
        shadowEnds.Clear();
        if (isAmongFootprints)
            shadowEnds.AddRange(sketch.CornersBefore(source));
        foreach (var end in Paths.Outlook is { } outlook ? outlook.Shadows.Ends : [])
            shadowEnds.Add(new ShadowEnd(end, double.PositiveInfinity));
        if (share >= CutAtWallEndsFromShare && endsInTile.Count > 0)
            FindShadowEnds(source);
        var ends = CollectionsMarshal.AsSpan(shadowEnds);
        // Beside a wall or a deck's edge, each lane lies in a shadow of its own however far off the receiver is.
        var isOneLine = share < LaneByLaneFromShare && !source.HasEdges && IsNarrowFor(share, source);
        if (share < RefinedFromShare || isOneLine)
        {
            Sources.Lay(laid.InTile, source, source.Emission.Merged, step, ends);
            return;
        }
        foreach (ref readonly var lane in source.Emission.Lanes.AsSpan())
            Sources.Lay(laid.InTile, source, lane, step, ends);
    }

    private void FindShadowEnds(LineSource source)
    {
        var between = Box.Around(Around.Position)
            .With(source.Start)
            .With(source.End)
            .Grow(source.Section.WidthM + RoadSources.StraightWithinM)
            .Within(Box.Around(Around.Position).Grow(Scene.Options.ReachM));
        foreach (var end in endsInTile)
        {
            if (between.Contains(Scene.Obstacles.Walls.ShadowEnds[end]))
                shadowEnds.Add(
                    new ShadowEnd(Scene.Obstacles.Walls.ShadowEnds[end] - Around.Position, double.PositiveInfinity)
                );
        }
    }
}
