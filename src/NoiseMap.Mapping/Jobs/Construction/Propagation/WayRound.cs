using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// An obstacle down to the height of one of its screens, and the share of the sound that gets round all of that.
/// <see cref="Joint"/> is where that screen joins the higher ones.
/// </summary>
internal readonly record struct Tier(Screen Screen, Vec2 Joint, double Share);

/// <summary>
/// Follows an obstacle from where a path meets it to its ends. Its highest parts come first, since sound that gets
/// round a tower still meets the low wing beside it. One for each thread.
/// </summary>
internal sealed class WayRound(ScreenNet net, Attenuations curves)
{
    private static readonly Screen Lowest = new(double.NegativeInfinity, EdgeKind.Wedge);

    private readonly Hand left = new(net.Nodes.Length, curves);
    private readonly Hand right = new(net.Nodes.Length, curves);
    private readonly Stack<Step> pending = new();
    private readonly List<Step> lower = [];
    private readonly List<Tier> tiers = [];
    private SightLine line;
    private bool withFences;

    /// <summary>
    /// The crossed sides that a walk may follow to the other hand. It stops at the others, so that a wing which the
    /// path only clips has a short way round of its own.
    /// </summary>
    public List<int> Passable { get; } = [];

    public void Begin(in SightLine path, bool fencesStand)
    {
        line = path;
        withFences = fencesStand;
    }

    /// <summary>The tiers round a side that the path crosses. The list lasts until the next walk.</summary>
    public List<Tier> OfCrossed(int side) => WalkFrom(side, net.Sides[side].Screen);

    /// <summary>The share of the lowest tier alone.</summary>
    public double RoundAll(int side) => WalkFrom(side, Lowest)[0].Share;

    /// <summary>
    /// The tiers round a side's end that the path just misses, which lets a share by on the path's hand.
    /// </summary>
    public List<Tier> OfMissed(int side, int corner, double passedShare)
    {
        Clear();
        pending.Push(StartAt(corner, side) with { LeadsBack = true });
        return Walk(net.Sides[side].Screen, passedShare);
    }

    private List<Tier> WalkFrom(int side, Screen firstTier)
    {
        Clear();
        pending.Push(StartAt(net.Sides[side].From, side));
        pending.Push(StartAt(net.Sides[side].To, side));
        return Walk(firstTier, passedShare: null);
    }

    private void Clear()
    {
        left.Clear();
        right.Clear();
        pending.Clear();
        lower.Clear();
        tiers.Clear();
    }

    private List<Tier> Walk(Screen screen, double? passedShare)
    {
        var first = pending.Peek();
        var joint = net.Nodes[first.Node];
        while (true)
        {
            while (!(left.IsClosed && right.IsClosed) && pending.TryPop(out var step))
                Follow(step, screen);
            var bothHands = passedShare is { } passed
                ? passed + HandOf(first).Share(line)
                : left.Share(line) + right.Share(line);
            var share = Min(1, bothHands);
            if (tiers.Count == 0 || share < tiers[^1].Share)
                tiers.Add(new Tier(screen, joint, share));
            if (share == 0 || lower.Count == 0)
                return tiers;
            var next = StrongestOfLower();
            screen = ScreenOf(next);
            joint = net.Nodes[net.Sides[next.Side].Other(next.Node)];
            Resume(screen);
        }
    }

    private Step StrongestOfLower()
    {
        var strongest = lower[0];
        foreach (var step in lower)
        {
            if (ScreenOf(strongest).IsWeakerThan(ScreenOf(step)))
                strongest = step;
        }
        return strongest;
    }

    private void Resume(Screen screen)
    {
        for (var i = lower.Count - 1; i >= 0; i--)
        {
            if (ScreenOf(lower[i]).IsWeakerThan(screen))
                continue;
            pending.Push(lower[i]);
            lower.RemoveAt(i);
        }
    }

    private void Follow(in Step step, Screen tier)
    {
        if (ScreenOf(step).IsWeakerThan(tier))
        {
            lower.Add(step);
            return;
        }
        var hand = HandOf(step);
        var place = net.Nodes[step.Node];
        var isOnLeft = line.HasOnLeft(place);
        // A node exactly on the path must get the same sign here as in the test for crossings.
        var local = line.Local(place);
        var point = local with { Y = CopySign(local.Y, isOnLeft == step.IsLeft ? 1 : -1) };
        if (step.IsBarred || IsTooFar(point))
        {
            hand.IsClosed = true;
            return;
        }
        var plainBearing = RoughTurns(point with { X = point.X - line.LengthM / 2 });
        var turns = Round(step.Bearing - plainBearing);
        var bearing = plainBearing + turns;
        if (!hand.Add(step.Node, point, bearing))
            return;
        var hasWound = turns != 0 || isOnLeft != step.IsLeft;
        foreach (var i in net.SidesAt(step.Node))
        {
            ref readonly var side = ref net.Sides[i];
            if ((i == step.Side && !step.LeadsBack) || (!withFences && side.Screen.IsFence))
                continue;
            var other = side.Other(step.Node);
            var onward = new Step(other, i, bearing, step.IsLeft);
            if (!line.Crosses(net.Nodes[side.From], net.Nodes[side.To]))
                pending.Push(onward);
            // The obstacle has wound round the machine or the place, and meets the path from the other hand.
            else if (hasWound)
                pending.Push(onward with { IsBarred = true });
            else if (Passable.Contains(i))
                pending.Push(StartAt(other, i));
        }
    }

    // No detour by a point is longer than twice the way to it from the path, which is quicker to bound.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTooFar(Vec2 point)
    {
        var asideM = Abs(point.Y) + Abs(point.X - double.ClampNative(point.X, 0, line.LengthM));
        return 2 * asideM > Hand.LongestDetourM
            && point.Length + point.DistanceTo(new Vec2(line.LengthM, 0)) > line.LengthM + Hand.LongestDetourM;
    }

    /// <summary>From −½ to ½. It orders directions as their angles do, and needs no arctangent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RoughTurns(Vec2 direction)
    {
        var size = Abs(direction.X) + Abs(direction.Y);
        return size == 0 ? 0.25 : CopySign(1 - direction.X / size, direction.Y) / 4;
    }

    // A walk starts beside the path, so within a quarter turn of straight out from it.
    private Step StartAt(int node, int side) => new(node, side, 0.25, line.HasOnLeft(net.Nodes[node]));

    private Hand HandOf(in Step step) => step.IsLeft ? left : right;

    private Screen ScreenOf(in Step step) => net.Sides[step.Side].Screen;

    /// <summary>
    /// The way to a node along a side, on one hand of the path. The bearing is that of the node before.
    /// </summary>
    private readonly record struct Step(int Node, int Side, double Bearing, bool IsLeft)
    {
        /// <summary>Whether it shows that no way leads round on this hand.</summary>
        public bool IsBarred { get; init; }

        /// <summary>Whether the side's other end is still to be reached.</summary>
        public bool LeadsBack { get; init; }
    }
}
