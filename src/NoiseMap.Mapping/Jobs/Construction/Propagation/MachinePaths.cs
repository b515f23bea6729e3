using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// Carries the sound of machines to a place, over and round what screens it, and through fences. One for each thread.
/// </summary>
internal sealed class MachinePaths(MachineScene scene)
{
    private const double ClearM = 0.001;

    // Each fence doubles the ways past them. Leaving out the weakest of more than these errs on the loud side.
    private const int MostFences = 4;

    // Shares that differ by less than this differ by rounding, as those of a roof's two edges do.
    private const double SameShare = 1e-14;

    private readonly PathProfile profile = new(scene.Land);
    private readonly ScreensInWay screens = new(scene.Screens, scene.QuickCurves, scene.OverTopOnly);
    private readonly Slalom slalom = new(scene.QuickCurves);
    private readonly Skyline skyline = new();
    private readonly List<(Edge Edge, double LossDb, double OpenShare, double DetourM)> fences = [];
    private readonly List<(Edge Edge, double LossDb, double OpenShare, double DetourM)> crossed = [];

    public MachineSound Sum(IReadOnlyList<MachineSource> sources, Vec2 place, double heightM, bool withFences = true)
    {
        var sum = default(MachineSound);
        for (var i = 0; i < sources.Count; i++)
            sum += From(sources[i], place, heightM, withFences);
        return sum;
    }

    private MachineSound From(MachineSource source, Vec2 place, double heightM, bool withFences)
    {
        if (source.Machine.Place.Bounds.DistanceTo(Box.Around(place)) > scene.ReachM)
            return default;
        var (stand, inward) = source.Machine.Place.NearestTo(place);
        var planM = stand.DistanceTo(place);
        if (planM > scene.ReachM)
            return default;
        var relief = scene.Land.Relief;
        var sourceZ = relief.ElevationAt(stand) + source.HeightM;
        var receiverZ = relief.ElevationAt(place) + heightM;
        if (planM == 0 && inward == default)
            return source.At(Abs(receiverZ - sourceZ), 1);
        var from =
            inward == default
                ? stand
                : Beside(stand + inward * ClearM, stand + inward * (3 * WorkPlace.OnBarrierWithinM), side: 1);
        return source.At(
            new Vec2(planM, receiverZ - sourceZ).Length,
            Share(new Spot(from, sourceZ), new Spot(Beside(place, from, side: -1), receiverZ), withFences)
        );
    }

    /// <summary>
    /// Moves a point that lies on a barrier just clear of it: to the side of another point (1), or to the far side
    /// (−1).
    /// </summary>
    private Vec2 Beside(Vec2 point, Vec2 other, int side)
    {
        var moved = point;
        foreach (var i in scene.SideIndex.At(point))
        {
            var (start, end) = scene.BarrierSides[i];
            if (point.DistanceTo(start, end) > WorkPlace.OnBarrierWithinM)
                continue;
            var left = (end - start).Unit.Left;
            var normal = left * (side * Sign(left.Dot(other - start)));
            moved += normal * Max(0, ClearM - normal.Dot(moved - start));
        }
        return moved;
    }

    private double Share(Spot from, Spot to, bool withFences)
    {
        var lengthM = from.Plan.DistanceTo(to.Plan);
        if (lengthM < ClearM / 2)
            return 1;
        profile.Confine(to.Plan, lengthM);
        profile.Clear();
        profile.AddLeg(from.Plan, to.Plan);
        profile.Finish();
        // The roads' thin walls have ends, so they are among the screens.
        profile.Edges.RemoveAll(static edge => edge.Kind != EdgeKind.Wedge);
        var line = new SightLine(from, to);
        var edges = screens.Find(line, withFences);
        slalom.Lengthen(edges, line);
        return OverAndRound(edges, line);
    }

    /// <summary>
    /// Sound that gets round one edge also gets round each that is easier to avoid, and goes over the rest. So each
    /// part of the sound meets some of the hardest edges, and the parts add by energy.
    /// </summary>
    private double OverAndRound(Span<EdgeInWay> edges, in SightLine line)
    {
        edges.Sort(static (a, b) => a.RoundShare.CompareTo(b.RoundShare));
        fences.Clear();
        skyline.Reset(line.Source, line.Receiver);
        var sum = 0.0;
        var counted = 0.0;
        foreach (var (edge, fenceLossDb, _, roundShare) in edges)
        {
            if (skyline.Hides(edge.Top) && fenceLossDb is null)
                continue;
            if (roundShare > counted + SameShare)
            {
                sum += (roundShare - counted) * OverEdgesMet(line, scene.QuickCurves);
                counted = roundShare;
            }
            if (fenceLossDb is { } lossDb)
                MeetFence(edge, lossDb, line);
            else
                MeetOpaque(edge);
        }
        return sum + (1 - counted) * OverEdgesMet(line, scene.Curves);
    }

    private void MeetFence(Edge edge, double lossDb, in SightLine line)
    {
        var detourM = Obstruction.DetourM(line.Source, edge.Top, line.Receiver);
        fences.Add((edge with { OpenShare = 0 }, lossDb, edge.OpenShare, detourM));
    }

    private void MeetOpaque(Edge edge)
    {
        profile.Edges.Add(edge);
        if (edge.OpenShare == 0)
            skyline.Lift(edge.Top);
    }

    private double OverEdgesMet(in SightLine line, Attenuations curves)
    {
        crossed.Clear();
        crossed.AddRange(fences);
        KeepStrongestFences();
        return PastFences(0, line.Source, line.Receiver, curves);
    }

    // A fence that was drawn twice, or whose pieces overlap, is one fence.
    private void KeepStrongestFences()
    {
        crossed.Sort(static (a, b) => (b.DetourM, b.LossDb).CompareTo((a.DetourM, a.LossDb)));
        for (var i = crossed.Count - 1; i > 0; i--)
        {
            var isRepeat = false;
            for (var j = 0; j < i; j++)
                isRepeat |= Abs(crossed[j].Edge.Top.X - crossed[i].Edge.Top.X) < WorkPlace.OnBarrierWithinM;
            if (isRepeat)
                crossed.RemoveAt(i);
        }
        if (crossed.Count > MostFences)
            crossed.RemoveRange(MostFences, crossed.Count - MostFences);
    }

    /// <summary>Sound goes over each fence or through it, and either way still meets every other edge.</summary>
    private double PastFences(int next, Vec2 source, Vec2 receiver, Attenuations curves)
    {
        if (next == crossed.Count)
            return Obstruction.Over(profile.EdgeSpan, source, receiver, 1, curves).Factor;
        var (edge, lossDb, openShare, _) = crossed[next];
        var without = PastFences(next + 1, source, receiver, curves);
        profile.Edges.Add(edge);
        var over = PastFences(next + 1, source, receiver, curves);
        profile.Edges.RemoveAt(profile.Edges.Count - 1);
        return double.Lerp(ConstructionNoise.PastFence(over, without, lossDb), without, openShare);
    }
}
