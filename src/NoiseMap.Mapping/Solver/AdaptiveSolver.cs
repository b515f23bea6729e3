using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver.Vectors;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The default solver. Every road is first sketched with a few sources on its centreline. Those that matter to the sum are done again,
/// the more finely the larger their share. The places of one facade share the sketch of the roads that are far and faint.
/// </summary>
internal sealed class AdaptiveSolver : PointSolver
{
    private static double K(string n, double d) => Environment.GetEnvironmentVariable("K_" + n) is { } s ? double.Parse(s, null) : d;

    // A step is a source's length as a share of its distance.
    private static readonly double SketchStep = K("sketch", 1), PlainStep = K("plain", 0.2), ObstructedStep = K("obs", 0.1), FinestStep = K("finest", 0.01), InViewStep = K("view", 0.2), CoarsestStep = K("coarse", 0.5);

    // Shares of the energy that the sketch found at the place.
    private static readonly double MattersFrom = K("matters", 0.015), UnscreenedWeight = K("unscreened", 0.003), LargestGap = K("gap", 0.03), LanesFrom = K("lanes", 0.004), ShadowEndsFrom = K("ends", 0.03), InViewFrom = K("viewfrom", 0.05);
    private static readonly double SharedBeyondRadii = K("radii", 6), SharedBelow = K("shared", 0.02);

    private readonly PathTracer tracer;
    private readonly Energies sketched, background;
    private readonly List<(LaidLane Laid, double Step, double Share)> refined = [];
    private readonly List<int> endsInTile = [];
    private readonly List<ShadowEnd> shadowEnds = [];
    private readonly VisibleCorners? corners;
    private bool[] isBackground = [];

    public AdaptiveSolver(NoiseScene scene) : base(scene)
    {
        (tracer, sketched, background) = (new PathTracer(scene, Around, Paths, Lanes), new Energies(scene.Groups.Count, 0), scene.NewEnergies());
        corners = scene.Obstacles.Buildings is null ? null : new VisibleCorners(scene.Obstacles, scene.Options.ReachM);
    }

    private PointSources Sources => tracer.Sources;

    public override void BeginTile(Box receivers)
    {
        base.BeginTile(receivers);
        tracer.BeginTile(receivers);
        Scene.Obstacles.Walls.ShadowEndIndex.Find(receivers.Grow(Scene.Options.ReachM), endsInTile);
        if (isBackground.Length < Around.RunsInTile)
            isBackground = new bool[2 * Around.RunsInTile];
    }

    public override void BeginFacade(Vec2 centre, double radiusM, ReadOnlySpan<double> heightsM)
    {
        background.Clear(heightsM.Length);
        Array.Clear(isBackground);
        // Among real footprints, the next wall hears other roads altogether.
        if (Scene.Obstacles.Buildings is not null)
            return;
        MoveTo(centre, heightsM);
        Sources.Clear(Scene.Options.ReachM);
        foreach (var near in Around.Runs)
        {
            if (isBackground[near.InTile] = near.DistanceM > SharedBeyondRadii * radiusM)
                LaySketch(near.InTile);
        }
        TraceSketch(null);
        // No place hears less than the far roads alone, so a road that is faint among those is faint everywhere.
        for (var i = 0; i < Sources.Lanes.Length; i++)
            isBackground[Sources.Lanes[i].InTile] &= ShareOf(i).Screened < SharedBelow;
        for (var i = 0; i < Sources.Lanes.Length; i++)
        {
            if (isBackground[Sources.Lanes[i].InTile])
                AddTraced(i, background);
        }
    }

    protected override void Sum(Energies sum, bool isOnFacade)
    {
        var sheet = Lanes.Sheet;
        Lanes.Sheet = null;
        corners?.Find(Around.Receiver(0), tracer.BuildingsInReach());
        Sources.Clear(Scene.Options.ReachM);
        foreach (var near in Around.Runs)
        {
            if (!(isOnFacade && isBackground[near.InTile]))
                LaySketch(near.InTile);
        }
        TraceSketch(isOnFacade ? background : null);
        if (isOnFacade)
            sum.Add(background);
        Lanes.Sheet = sheet;

        refined.Clear();
        for (var i = 0; i < Sources.Lanes.Length; i++)
        {
            var (screened, free) = ShareOf(i);
            // A sketch can miss a gap, so a road also matters if it would be loud without its screens.
            var share = double.MaxNative(screened, free * UnscreenedWeight);
            if (share >= MattersFrom)
                refined.Add((Sources.Lanes[i], StepFor(Sources.Lanes[i], share, free), share));
            else if (sheet is not null)
                refined.Add((Sources.Lanes[i], SketchStep, 0));
            else
                AddTraced(i, sum);
        }
        Sources.Clear(Scene.Options.ReachM);
        foreach (var (laid, step, share) in refined)
            LayFinely(laid, step, share);
        tracer.Trace();
        for (var i = 0; i < Sources.Lanes.Length; i++)
            AddTraced(i, sum);
    }

    protected override void SumInView(Energies sum, Energies behindRows)
    {
        var withinM = Min(DirectViewWithinM, Scene.Options.ReachM);
        Sources.Clear(withinM);
        foreach (var (inTile, distanceM) in Around.Runs)
        {
            var sources = distanceM < withinM + Around[inTile].SpreadM ? Around[inTile].Sources : [];
            for (var number = 0; number < sources.Length; number++)
            {
                var (source, nearestM) = (sources[number], Max(distanceM - Around[inTile].SpreadM, 1));
                var share = ShareAtMost(source, Min(PI, source.LengthM / nearestM) / nearestM, behindRows);
                if (source.Component != Component.Direct || share < InViewFrom)
                    continue;
                if (nearestM > 3 * source.Section.WidthM && source.Section.Structure == Sites.Structure.AtGrade && Paths.IsPlain)
                    Sources.Lay(inTile, number, source, source.Emission.Merged, InViewStep);
                else
                {
                    foreach (ref readonly var lane in source.Emission.Lanes.AsSpan())
                        Sources.Lay(inTile, number, source, lane, InViewStep);
                }
            }
        }
        tracer.Trace(withinM);
        for (var i = 0; i < Sources.Lanes.Length; i++)
            AddTraced(i, sum);
    }

    private static double ShareAtMost(LineSource source, double transfer, Energies energies)
    {
        var share = 0.0;
        for (var storey = 0; storey < energies.Storeys; storey++)
            share = double.MaxNative(share, transfer * ShareOfUnit(source, energies, storey));
        return share;
    }

    /// <summary>The share of its group's energy that a source would have if all that it sends arrived, by day or by night.</summary>
    private static double ShareOfUnit(LineSource source, Energies energies, int storey)
    {
        var (strength, total) = (source.Emission.Merged.Strength, energies.ByGroup(storey)[source.Group]);
        return double.MaxNative(strength.Day / (total.Day + 1e-30), strength.Night / (total.Night + 1e-30));
    }

    private void LaySketch(int inTile)
    {
        var sources = Around[inTile].Sources;
        for (var number = 0; number < sources.Length; number++)
            Sources.Lay(inTile, number, sources[number], sources[number].Emission.Merged, SketchStep, CornersBefore(sources[number]));
    }

    private ReadOnlySpan<ShadowEnd> CornersBefore(LineSource source) =>
        corners is null ? [] : corners.Towards(source.Start - Around.Position, source.End - Around.Position, RoadSources.StraightWithinM + source.Section.WidthM / 2);

    private void TraceSketch(Energies? besides)
    {
        tracer.Trace();
        sketched.Clear(Around.Storeys);
        for (var storey = 0; besides is not null && storey < Around.Storeys; storey++)
        {
            for (var group = 0; group < Scene.Groups.Count; group++)
                sketched.Add(storey, group, besides.ByGroup(storey)[group], null);
        }
        for (var i = 0; i < Sources.Lanes.Length; i++)
            AddTraced(i, sketched);
    }

    private void AddTraced(int laid, Energies sum)
    {
        ref readonly var lane = ref Sources.Lanes[laid];
        var source = Sources.SourceOf(lane);
        var strength = lane.Lane == 0 ? source.Emission.Merged.Strength : source.Emission.Lanes[lane.Lane - 1].Strength;
        var transfers = tracer.TransfersOf(laid);
        for (var storey = 0; storey < transfers.Length; storey++)
            sum.Add(storey, source.Group, strength * transfers[storey], source.Emission.PremiseGains);
    }

    /// <summary>A sketched road's largest share at any storey, and what it would be without its screens.</summary>
    private (double Screened, double Free) ShareOf(int laid)
    {
        var (source, screened, ofUnit) = (Sources.SourceOf(Sources.Lanes[laid]), 0.0, 0.0);
        var transfers = tracer.TransfersOf(laid);
        for (var storey = 0; storey < transfers.Length; storey++)
        {
            var share = ShareOfUnit(source, sketched, storey);
            (screened, ofUnit) = (double.MaxNative(screened, share * transfers[storey]), double.MaxNative(ofUnit, share));
        }
        return (screened, ofUnit * Sources.Lanes[laid].Free);
    }

    private double StepFor(in LaidLane laid, double share, double freeShare)
    {
        var step = Min((Paths.IsPlain ? PlainStep : ObstructedStep) / Sqrt(Min(share, 1)), CoarsestStep);
        if (Scene.Obstacles.Buildings is null)
            return step;
        // Any source may shine through a gap between buildings, so none may carry more, unscreened, than a share of the whole.
        return Max(Min(step, LargestGap * laid.Free * DistanceM(Sources.SourceOf(laid)) / freeShare), FinestStep);
    }

    private double DistanceM(LineSource source) => Max(Around.Position.DistanceTo(source.Start, source.End), 1);

    private void LayFinely(in LaidLane laid, double step, double share)
    {
        var source = Sources.SourceOf(laid);
        shadowEnds.Clear();
        shadowEnds.AddRange(CornersBefore(source));
        if (share >= ShadowEndsFrom && endsInTile.Count > 0)
            FindShadowEnds(source);
        var ends = CollectionsMarshal.AsSpan(shadowEnds);
        // Beside a wall or a deck's edge, each lane lies in a shadow of its own however far off the receiver is.
        if (share * (source.HasEdges ? 1 : source.Section.WidthM / DistanceM(source)) < LanesFrom && share < 0.2)
        {
            Sources.Lay(laid.InTile, laid.Source, source, source.Emission.Merged, step, ends);
            return;
        }
        foreach (ref readonly var lane in source.Emission.Lanes.AsSpan())
            Sources.Lay(laid.InTile, laid.Source, source, lane, step, ends);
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
