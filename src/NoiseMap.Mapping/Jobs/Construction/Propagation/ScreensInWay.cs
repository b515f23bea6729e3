using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>An edge on a path, and the share of the sound that goes round its obstacle and never meets it.</summary>
internal readonly record struct EdgeInWay(Edge Edge, double? FenceLossDb, int Obstacle, double RoundShare);

/// <summary>Finds the edges of the screens that a path crosses or just misses. One for each thread.</summary>
internal sealed class ScreensInWay(ScreenNet net, Attenuations curves, bool overTopOnly)
{
    // From this detour on, the curve takes nothing off for an edge in view.
    private const double ClearFromDetourM = 0.075;

    // Two sides that turn by less than about 1° make no corner.
    private const double StraightCosine = 0.9998;

    // A point on a building's wall is outside it, whichever way its coordinates were rounded.
    private const double OnWallWithinM = 1e-6;

    // Rounding must not decide between two crossings that are alike.
    private const double SameEase = 1e-6;

    private readonly WayRound wayRound = new(net, curves);
    private readonly BoxIndex.Visit visit = new();
    private readonly List<Crossing> crossings = [];
    private readonly List<EdgeInWay> found = [];
    private SightLine line;
    private bool withFences;

    /// <summary>The edges last until the next path.</summary>
    public Span<EdgeInWay> Find(in SightLine path, bool fencesStand)
    {
        line = path;
        withFences = fencesStand;
        wayRound.Begin(line, withFences);
        crossings.Clear();
        found.Clear();
        var marginM = overTopOnly ? 0 : HalfWidthOfNearMissesM();
        foreach (var i in net.Index.Along(line.From.Plan, line.To.Plan, marginM, visit))
        {
            if (Stands(net.Sides[i]))
                Meet(i, marginM);
        }
        var all = CollectionsMarshal.AsSpan(crossings);
        all.Sort();
        while (!all.IsEmpty)
        {
            var count = 1;
            while (count < all.Length && all[count].Obstacle == all[0].Obstacle)
                count++;
            AddObstacle(all[..count]);
            all = all[count..];
        }
        return CollectionsMarshal.AsSpan(found);
    }

    private bool Stands(in ScreenSide side) => withFences || !side.Screen.IsFence;

    // The corners that matter lie in an ellipse with the machine and the place as its foci.
    private double HalfWidthOfNearMissesM()
    {
        var longestM = line.Source.DistanceTo(line.Receiver) + ClearFromDetourM;
        return Sqrt(ClearFromDetourM * longestM / 2);
    }

    private void Meet(int i, double marginM)
    {
        ref readonly var side = ref net.Sides[i];
        var start = net.Nodes[side.From];
        var end = net.Nodes[side.To];
        if (Polyline.Crosses(line.From.Plan, line.To.Plan, start, end, out var alongPath, out var alongSide))
        {
            var top = new Vec2(alongPath * line.LengthM, double.Lerp(side.FromZ, side.ToZ, alongSide));
            var isAtAnEnd = Min(top.X, line.LengthM - top.X) < OnWallWithinM;
            if (side.Screen.IsThin || !isAtAnEnd)
                crossings.Add(new Crossing(i, net.ObstacleOf(side.From), top));
            return;
        }
        if (Abs(line.Local(start).Y) < marginM)
            AddMissed(i, side.From);
        if (Abs(line.Local(end).Y) < marginM)
            AddMissed(i, side.To);
    }

    private void AddMissed(int i, int node)
    {
        var place = net.Nodes[node];
        var detourM = line.DetourM(line.ViaM(place));
        if (detourM >= ClearFromDetourM || !IsNearestCorner(i, node))
            return;
        ref readonly var side = ref net.Sides[i];
        var top = new Vec2(AlongPathM(place), side.TopAt(node));
        AddTiers(wayRound.OfMissed(i, node, curves.KnifeEdge(-detourM)), side, top);
    }

    /// <summary>
    /// Whether the screens that are as strong as a side come nearest to the path at this end of it, and turn or stop
    /// there. Of equal sides that meet at the node, only the first says so.
    /// </summary>
    private bool IsNearestCorner(int i, int node)
    {
        var screen = net.Sides[i].Screen;
        var place = net.Nodes[node];
        var viaM = line.ViaM(place);
        var sides = net.SidesAt(node);
        Span<Vec2> headings = sides.Length <= 16 ? stackalloc Vec2[sides.Length] : new Vec2[sides.Length];
        var count = 0;
        foreach (var j in sides)
        {
            ref readonly var side = ref net.Sides[j];
            if (!Stands(side) || side.Screen.IsWeakerThan(screen))
                continue;
            if (j < i && !screen.IsWeakerThan(side.Screen))
                return false;
            var end = net.Nodes[side.Other(node)];
            if (line.ViaM(end) < viaM || line.Crosses(place, end))
                return false;
            var heading = (end - place).Unit;
            foreach (var earlier in headings[..count])
            {
                if (-earlier.Dot(heading) > StraightCosine)
                    return false;
            }
            headings[count++] = heading;
        }
        return true;
    }

    private void AddObstacle(Span<Crossing> own)
    {
        if (overTopOnly)
        {
            foreach (var crossing in own)
                Add(crossing.Top, net.Sides[crossing.Side].Screen, crossing.Obstacle, roundShare: 0);
            return;
        }
        if (own.Length > 2)
            RateBends(own);
        List<Tier>? tiers = null;
        for (var i = 0; i < own.Length; i++)
        {
            if (tiers is null || !HaveSameWays(own[i - 1], own[i]))
                tiers = TiersOf(own[i], own);
            AddTiers(tiers, net.Sides[own[i].Side], own[i].Top);
        }
    }

    /// <summary>
    /// A path may cross a winding obstacle three times or more, and each bend has a short way round. Sound cannot take
    /// them all, or it would leave a closed fence. So a crossing's walk passes those that are no harder to avoid.
    /// </summary>
    private void RateBends(Span<Crossing> own)
    {
        wayRound.Passable.Clear();
        foreach (ref var crossing in own)
            crossing = crossing with { Ease = wayRound.RoundAll(crossing.Side) };
    }

    private List<Tier> TiersOf(in Crossing crossing, Span<Crossing> own)
    {
        wayRound.Passable.Clear();
        foreach (var other in own)
        {
            if (other.Ease >= crossing.Ease * (1 - SameEase))
                wayRound.Passable.Add(other.Side);
        }
        return wayRound.OfCrossed(crossing.Side);
    }

    // As a building's front and back have.
    private bool HaveSameWays(in Crossing one, in Crossing other) =>
        ReferenceEquals(net.Sides[one.Side].Screen, net.Sides[other.Side].Screen)
        && (one.Ease is not { } ease || Abs(ease - other.Ease!.Value) <= ease * SameEase);

    /// <summary>A lower tier is met as a roof of the same depth, or as a thin wall where that is joined on.</summary>
    private void AddTiers(List<Tier> tiers, in ScreenSide side, Vec2 top)
    {
        var obstacle = net.ObstacleOf(side.From);
        Add(top, side.Screen, obstacle, tiers[0].Share);
        foreach (var (screen, joint, share) in CollectionsMarshal.AsSpan(tiers)[1..])
        {
            var alongM = screen.IsThin && !side.Screen.IsThin ? AlongPathM(joint) : top.X;
            Add(new Vec2(alongM, top.Y - side.Screen.HeightM + screen.HeightM), screen, obstacle, share);
        }
    }

    private void Add(Vec2 top, Screen screen, int obstacle, double roundShare)
    {
        if (roundShare < 1)
            found.Add(new(new Edge(top, screen.Kind, 1, screen.OpenShare), screen.FenceLossDb, obstacle, roundShare));
    }

    // An edge must stand strictly between the machine and the place.
    private double AlongPathM(Vec2 place) => line.LengthM * Clamp(line.Local(place).X / line.LengthM, 1e-6, 1 - 1e-6);

    /// <summary><see cref="Ease"/> is the share that gets round this crossing alone, where that was asked.</summary>
    private readonly record struct Crossing(int Side, int Obstacle, Vec2 Top, double? Ease = null)
        : IComparable<Crossing>
    {
        public int CompareTo(Crossing other) =>
            Obstacle != other.Obstacle ? Obstacle - other.Obstacle : Side - other.Side;
    }
}
