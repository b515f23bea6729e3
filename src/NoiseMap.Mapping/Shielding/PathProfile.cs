using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Shielding;

/// <summary>All that can screen a path. Buildings are here only where each path is cut against them.</summary>
internal sealed record Obstacles(Relief Relief, Walls Walls, SoftGround Ground, Footprints? Buildings, double[] RoofsM);

/// <summary>Where a path crosses something that sound can pass under: a deck's edge, or a wall on a deck.</summary>
internal readonly record struct Overhang(Edge Edge, double BottomM, int Deck, bool IsEntry);

/// <summary>
/// The vertical section along one path, which may be unfolded from two legs. One for each thread, filled anew for each
/// path.
/// </summary>
internal sealed class PathProfile(Obstacles obstacles)
{
    // Sorting the walls by bearing pays once a place has traced this many legs.
    private const int FanFromLegs = 24;
    private readonly WallFan fan = new(obstacles.Walls.All, obstacles.Walls.Index);
    private readonly BoxIndex.Visit wallVisit = new();
    private readonly BoxIndex.Visit buildingVisit = new();
    private readonly SoftGround.Scratch groundScratch = new();
    private bool hasWalls;
    private bool hasGround;
    private Vec2 centre;
    private Box reach;
    private int legs;

    public List<Edge> Edges { get; } = [];

    public Span<Edge> EdgeSpan => CollectionsMarshal.AsSpan(Edges);

    public List<Overhang> Overhangs { get; } = [];

    public List<Stretch> Stretches { get; } = [];

    public GroundLine Ground { get; } = new(obstacles.Relief);

    public double LengthM { get; private set; }

    /// <summary>Whether nothing at all lies within reach.</summary>
    public bool IsClear { get; private set; }

    public void Confine(Vec2 receiver, double reachM)
    {
        centre = receiver;
        reach = Box.Around(receiver).Grow(reachM);
        legs = 0;
        hasWalls = obstacles.Walls.Index.AnyIn(reach);
        hasGround = obstacles.Ground.AnyIn(reach);
        IsClear = !hasWalls && !hasGround && obstacles is { Relief.Terrain: null, Buildings: null };
    }

    public void Clear()
    {
        Edges.Clear();
        Overhangs.Clear();
        Stretches.Clear();
        Ground.Clear();
        LengthM = 0;
    }

    /// <summary>
    /// Adds a length over which nothing is looked for, such as the way from a mirror source to its mirror.
    /// </summary>
    public void Skip(double lengthM) => LengthM += lengthM;

    public void AddLeg(Vec2 from, Vec2 to)
    {
        var startM = LengthM;
        var lengthM = from.DistanceTo(to);
        LengthM += lengthM;
        if (hasWalls)
            AddWalls(from, to, startM, lengthM);
        if (obstacles.Buildings is { } buildings)
            AddBuildings(buildings, from, to, startM, lengthM);
        if (hasGround)
            obstacles.Ground.AddStretches(from, to, startM, groundScratch, Stretches);
        if (!obstacles.Relief.IsLevel)
            Ground.AddLeg(from, to, startM, lengthM);
    }

    /// <summary>Call after the last leg.</summary>
    public void Finish() => Ground.Finish(Edges);

    private void AddWalls(Vec2 from, Vec2 to, double startM, double lengthM)
    {
        // Sorting the walls by direction pays only where many paths follow.
        if (++legs == FanFromLegs)
            fan.MoveTo(centre, reach);
        foreach (
            var i in legs >= FanFromLegs && fan.Serves(from, to)
                ? fan.Towards(from)
                : obstacles.Walls.Index.Along(from, to, 0, wallVisit)
        )
        {
            var wall = obstacles.Walls.All[i];
            if (!Polyline.Crosses(from, to, wall.From.Plan, wall.To.Plan, out var alongPath, out var alongWall))
                continue;
            var top = new Vec2(startM + alongPath * lengthM, double.Lerp(wall.From.Z, wall.To.Z, alongWall));
            if (wall.IsGround)
                Ground.AddBreak(top);
            var presence = Min(double.Lerp(wall.BankM.From, wall.BankM.To, alongWall), 1);
            if (wall.Kind is not { } kind || !(presence > 0))
                continue;
            var edge = new Edge(top, kind, (float)presence, wall.OpenShare);
            if (double.IsFinite(wall.DepthM))
                Overhangs.Add(
                    new Overhang(
                        edge,
                        top.Y - wall.DepthM,
                        wall.Deck,
                        (wall.To.Plan - wall.From.Plan).Cross(to - from) > 0
                    )
                );
            else
                Edges.Add(edge);
        }
    }

    // A flat roof needs only its first and its last edge.
    private void AddBuildings(Footprints buildings, Vec2 from, Vec2 to, double startM, double lengthM)
    {
        var heading = (to - from) * (1 / lengthM);
        foreach (var i in buildings.Index.Along(from, to, 0, buildingVisit))
        {
            ref readonly var block = ref buildings.Packed[i];
            if (Abs(heading.Cross(block.Centre - from)) > block.RadiusM)
                continue;
            var firstM = double.PositiveInfinity;
            var lastM = double.NegativeInfinity;
            Cut(buildings.ShellOf(block), from, heading, lengthM, ref firstM, ref lastM);
            if (block.HasHoles)
            {
                foreach (var hole in buildings.Blocks[i].Outline.Rings.AsSpan(1))
                    Cut(hole, from, heading, lengthM, ref firstM, ref lastM);
            }
            if (firstM <= lastM)
                Edges.Add(new Edge(new Vec2(startM + firstM, obstacles.RoofsM[i]), EdgeKind.Wedge));
            if (firstM < lastM)
                Edges.Add(new Edge(new Vec2(startM + lastM, obstacles.RoofsM[i]), EdgeKind.Wedge));
        }
    }

    /// <summary>Widens the range of distances at which a ray crosses a building's outline.</summary>
    public static void Cut(
        ReadOnlySpan<Vec2> ring,
        Vec2 from,
        Vec2 heading,
        double lengthM,
        ref double firstM,
        ref double lastM
    )
    {
        var previous = ring[^1] - from;
        var previousSide = heading.Cross(previous);
        foreach (var vertex in ring)
        {
            var current = vertex - from;
            var side = heading.Cross(current);
            if (side > 0 != previousSide > 0)
            {
                var atM = heading.Dot(Vec2.Lerp(previous, current, previousSide / (previousSide - side)));
                if (atM > 0 && atM < lengthM)
                {
                    firstM = double.MinNative(firstM, atM);
                    lastM = double.MaxNative(lastM, atM);
                }
            }
            previous = current;
            previousSide = side;
        }
    }
}
