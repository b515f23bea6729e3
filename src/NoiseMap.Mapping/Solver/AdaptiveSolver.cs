using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver.Vectors;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The default solver. Every road is first sketched with a few sources on its centreline. Those that matter to the sum are done again,
/// the more finely the larger their share. The places of one cluster share the sketch of the roads that are far and faint.
/// </summary>
internal sealed class AdaptiveSolver : PointSolver
{
    // A step is a source's length as a share of its distance. It is the full step for a road that brings all the sound, and grows as the root of less.
    private const double InViewStep = 0.5, CoarsestStep = 0.7, FullStep = 0.17, FinestStep = 0.02;

    // Shares of the energy that the sketch found at the place, from which a road is done again, cut at walls' ends, or looked for in direct view.
    private const double MattersFrom = 0.03, ShadowEndsFrom = 0.05, LanesFrom = 0.2, InViewFrom = 0.15;

    // A sketch can miss a gap, so a road counts at least with this much of what it would bring unscreened, once that is many times the whole.
    private const double UnscreenedWeight = 0.02, FullyFromShare = 15;

    // The gaps through which a facade sees a road are made by its nearest neighbours.
    private const double FacadeCornersWithinM = 45;

    // A cluster shares the roads that are this many of its radii away and have less than this share of all that are.
    private const double SharedBeyondRadii = 4, SharedBelow = 0.03;
    private const int ManyRoads = 20, MostCare = 5;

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

    public AdaptiveSolver(NoiseScene scene) : base(scene)
    {
        (tracer, background) = (new PathTracer(scene, Around, Paths, Lanes), scene.NewEnergies());
        (isAmongFootprints, inViewWithinM) = (scene.Obstacles.Buildings is not null, Min(DirectViewWithinM, scene.Options.ReachM));
        corners = scene.Screens is null ? null : new VisibleCorners(scene.Screens, scene.Obstacles.Relief, isAmongFootprints ? scene.Options.ReachM : FacadeCornersWithinM);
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
        Around.LookAtAll();
        var isRemote = remote.AddTo(background, centre, heightsM);
        MoveTo(centre, heightsM);
        Sources.Clear(Scene.Options.ReachM);
        foreach (var near in Around.Straights)
        {
            if (isRemote?[near.InTile] != true && (isBackground[near.InTile] = near.DistanceM > SharedBeyondRadii * radiusM))
                sketch.Lay(near.InTile);
        }
        sketch.Trace(background);
        // Among few roads, one at the rim of the reach may be all that some of the places hear.
        if (!(hasBackground = isRemote is not null || Sources.Lanes.Length >= ManyRoads))
        {
            Array.Clear(isBackground);
            return;
        }
        // No place hears less than the far roads alone, so a road that is faint among those is faint everywhere.
        for (var i = 0; i < Sources.Lanes.Length; i++)
            isBackground[Sources.Lanes[i].InTile] &= sketch.ShareOf(i).Screened < SharedBelow;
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
        foreach (var near in Around.Straights)
        {
            if (!isBackground[near.InTile])
                sketch.Lay(near.InTile);
        }
        sketch.Trace(hasBackground ? background : null);
        if (hasBackground)
            sum.Add(background);
        Lanes.Sheet = sheet;

        // The errors of many roads even out. Those of a few do not, and a few cost little to do finely.
        var care = hasBackground ? 1 : Max(1, Min(ManyRoads / (double)Sources.Lanes.Length, MostCare));
        refined.Clear();
        for (var i = 0; i < Sources.Lanes.Length; i++)
        {
            var (screened, free) = sketch.ShareOf(i);
            var share = care * care * double.MaxNative(screened, free * UnscreenedWeight * double.MinNative(free / FullyFromShare, 1));
            if (share >= MattersFrom)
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
                var (source, nearestM) = (sources[number], Max(distanceM - Around[inTile].SpreadM, 1));
                var share = 0.0;
                for (var storey = 0; storey < Around.Storeys; storey++)
                    share = Max(share, sketch.ShareOfUnit(source.Emission.Merged.Strength, source.Group, storey) * Min(PI, source.LengthM / nearestM) / nearestM);
                if (source.Component != Component.Direct || share < InViewFrom)
                    continue;
                if (nearestM > 3 * source.Section.WidthM && !source.HasEdges)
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

    private static double StepFor(double share) => Clamp(FullStep / Sqrt(share), FinestStep, CoarsestStep);

    private double DistanceM(LineSource source) => Max(Around.Position.DistanceTo(source.Start, source.End), 1);

    private void LayFinely(in LaidLane laid, double step, double share)
    {
        var source = laid.Source;
        shadowEnds.Clear();
        if (isAmongFootprints)
            shadowEnds.AddRange(sketch.CornersBefore(source));
        if (share >= ShadowEndsFrom && endsInTile.Count > 0)
            FindShadowEnds(source);
        var ends = CollectionsMarshal.AsSpan(shadowEnds);
        // Beside a wall or a deck's edge, each lane lies in a shadow of its own however far off the receiver is.
        if (share < MattersFrom || (share < LanesFrom && !source.HasEdges && share * source.Section.WidthM < 0.1 * LanesFrom * DistanceM(source)))
        {
            Sources.Lay(laid.InTile, source, source.Emission.Merged, step, ends);
            return;
        }
        foreach (ref readonly var lane in source.Emission.Lanes.AsSpan())
            Sources.Lay(laid.InTile, source, lane, step, ends);
    }

    private void FindShadowEnds(LineSource source)
    {
        var between = Box.Around(Around.Position).With(source.Start).With(source.End).Grow(source.Section.WidthM + RoadSources.StraightWithinM).Within(Box.Around(Around.Position).Grow(Scene.Options.ReachM));
        foreach (var end in endsInTile)
        {
            if (between.Contains(Scene.Obstacles.Walls.ShadowEnds[end]))
                shadowEnds.Add(new ShadowEnd(Scene.Obstacles.Walls.ShadowEnds[end] - Around.Position, double.PositiveInfinity));
        }
    }
}
