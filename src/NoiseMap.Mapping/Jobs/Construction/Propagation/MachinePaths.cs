using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// Carries the sound of machines to a place, over what screens it and through fences. One for each thread.
/// </summary>
internal sealed class MachinePaths(MachineScene scene)
{
    private const double ClearM = 0.001;

    // Each fence doubles the ways past them. Leaving out the weakest of more than these errs on the loud side.
    private const int MostFences = 4;

    private readonly PathProfile profile = new(scene.Permanent);
    private readonly BoxIndex.Visit visit = new();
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
        var relief = scene.Permanent.Relief;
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
        var source = new Vec2(0, from.Z);
        var receiver = new Vec2(lengthM, to.Z);
        crossed.Clear();
        foreach (var i in withFences ? scene.FenceIndex.Along(from.Plan, to.Plan, 0, visit) : [])
        {
            var (wall, lossDb) = scene.Fences[i];
            if (
                !Polyline.Crosses(
                    from.Plan,
                    to.Plan,
                    wall.From.Plan,
                    wall.To.Plan,
                    out var alongPath,
                    out var alongWall
                )
            )
                continue;
            var top = new Vec2(alongPath * lengthM, double.Lerp(wall.From.Z, wall.To.Z, alongWall));
            crossed.Add(
                (new Edge(top, EdgeKind.ThinWall), lossDb, wall.OpenShare, Obstruction.DetourM(source, top, receiver))
            );
        }
        KeepStrongestFences();
        return PastFences(0, source, receiver);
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
    private double PastFences(int next, Vec2 source, Vec2 receiver)
    {
        if (next == crossed.Count)
            return Obstruction.Over(profile.EdgeSpan, source, receiver, 1, scene.Curves).Factor;
        var (edge, lossDb, openShare, _) = crossed[next];
        var without = PastFences(next + 1, source, receiver);
        profile.Edges.Add(edge);
        var over = PastFences(next + 1, source, receiver);
        profile.Edges.RemoveAt(profile.Edges.Count - 1);
        return double.Lerp(ConstructionNoise.PastFence(over, without, lossDb), without, openShare);
    }
}
