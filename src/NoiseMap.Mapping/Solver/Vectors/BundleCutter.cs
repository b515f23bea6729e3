using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>
/// <see cref="PathProfile"/> for eight paths at once: finds the walls, buildings and unpaved ground that they cross.
/// One for each thread.
/// </summary>
internal sealed class BundleCutter(NoiseScene scene)
{
    /// <summary>A source is in reach by its straight line, and its lane may bend a little farther out.</summary>
    public const double BeyondReachM = 10;

    private readonly CircleSet walls = new();
    private readonly CircleSet borders = new();
    private readonly CircleSet buildings = new();
    private readonly List<int> found = [];
    private Box tile;
    private bool hasBuildings;
    private int lastBlocker = -1;

    public EdgeSet Edges { get; } = new();
    public EdgeSet Overhangs { get; } = new();

    /// <summary>The road edges and feet of slopes at which the ground breaks.</summary>
    public EdgeSet Breaks { get; } = new();
    public List<SoftGround.Crossing>[] GroundCrossings { get; } =
    [.. Enumerable.Range(0, Width).Select(_ => new List<SoftGround.Crossing>())];
    public uint OverSoftGround { get; private set; }

    /// <summary>
    /// The paths that meet what only <see cref="Propagation"/> knows: openings, or a barrier on a deck.
    /// </summary>
    public uint Unusual { get; private set; }

    public void BeginTile(Box receivers)
    {
        tile = receivers;
        hasBuildings = false;
        lastBlocker = -1;
        var reach = receivers.Grow(scene.Options.ReachM + BeyondReachM);
        var obstacles = scene.Obstacles;
        Fill(walls, obstacles.Walls.Index, reach, i =>
            CircleOf(obstacles.Walls.All[i].From.Plan, obstacles.Walls.All[i].To.Plan)
        );
        Fill(borders, obstacles.Ground.BorderIndex, reach, i =>
            CircleOf(obstacles.Ground.Borders[i].From, obstacles.Ground.Borders[i].To)
        );
    }

    public void Clear()
    {
        Edges.Count = 0;
        Overhangs.Count = 0;
        Breaks.Count = 0;
        OverSoftGround = 0;
        Unusual = 0;
    }

    public void Cut(in Bundle paths, in Sector sector)
    {
        var rays = new Rays(paths, sector.Apex);
        foreach (var i in walls.Near(sector, rays.Fan))
            CutWall(scene.Obstacles.Walls.All[i], paths, sector.Apex);
        foreach (var i in borders.Near(sector, rays.Fan))
            CutBorder(scene.Obstacles.Ground.Borders[i], paths, sector.Apex);
        if (scene.Obstacles.Buildings is not { } footprints)
            return;
        foreach (var i in BuildingsWithin(scene.Options.ReachM).Near(sector, rays.Fan))
        {
            if (!rays.Cut(footprints, i, withHoles: true, out var nearM, out var farM))
                continue;
            // A flat roof needs only its first and its last edge.
            Floats roofZ = All((float)scene.Obstacles.RoofsM[i]);
            Floats isCut = farM > 0;
            Edges.Add(isCut, paths.LengthM - farM, roofZ, All(Vectors.Edges.Wedge));
            Edges.Add(isCut, paths.LengthM - nearM, roofZ, All(Vectors.Edges.Wedge));
        }
    }

    /// <summary>
    /// The elevation from which a receiver sees each source over the buildings, or any that is above
    /// <paramref name="highestZ"/>.
    /// </summary>
    public Floats SeenFromZ(in Bundle paths, in Sector sector, double withinM, float highestZ)
    {
        var rays = new Rays(paths, sector.Apex);
        var seenFromZ = All(float.MinValue);
        // What hid the last bundle most likely hides this one.
        if (lastBlocker >= 0 && HidesAll(lastBlocker, rays, paths, highestZ, ref seenFromZ))
            return seenFromZ;
        foreach (var i in BuildingsWithin(withinM).Near(sector, rays.Fan))
        {
            lastBlocker = i;
            if (HidesAll(i, rays, paths, highestZ, ref seenFromZ))
                break;
        }
        return seenFromZ;
    }

    private static (Vec2, double) CircleOf(Vec2 a, Vec2 b) => (Vec2.Lerp(a, b, 0.5), a.DistanceTo(b) / 2);

    /// <summary>Where paths cross a segment: the share of the way from the source, and of the segment.</summary>
    [MethodImpl(Inline)]
    private static Floats Crosses(
        in Bundle paths,
        Vec2 from,
        Vec2 to,
        out Floats alongPath,
        out Floats alongSegment,
        out Floats goesLeft
    )
    {
        Floats sideFrom = paths.Y * (float)from.X - paths.X * (float)from.Y;
        Floats sideTo = paths.Y * (float)to.X - paths.X * (float)to.Y;
        var perSides = 1 / (sideFrom - sideTo);
        alongSegment = sideFrom * perSides;
        alongPath = 1 - perSides * (float)from.Cross(to);
        goesLeft = sideFrom > 0;
        return (goesLeft ^ (sideTo > 0)) & ~((alongPath < 0) | (alongPath > 1));
    }

    private bool HidesAll(int building, in Rays rays, in Bundle paths, float highestZ, ref Floats seenFromZ)
    {
        if (!rays.Cut(scene.Screens!, building, withHoles: false, out var nearM, out var farM))
            return false;
        ref readonly var block = ref scene.Screens!.Packed[building];
        var riseM = (float)(scene.Obstacles.Relief.NaturalAt(block.Centre) + block.HeightM) - paths.Z;
        seenFromZ = If(
            farM > 0,
            Max(seenFromZ, paths.Z + riseM * paths.LengthM / (paths.LengthM - If(riseM > 0, farM, nearM))),
            seenFromZ
        );
        return Bits(seenFromZ > highestZ) == AllSlots;
    }

    /// <summary>The distance must be the same throughout a tile.</summary>
    public CircleSet BuildingsWithin(double withinM)
    {
        if (!hasBuildings)
            FindBuildings(withinM);
        return buildings;
    }

    private void FindBuildings(double withinM)
    {
        var footprints = scene.Screens!;
        Fill(buildings, footprints.Index, tile.Grow(withinM + BeyondReachM), i =>
            (footprints.Packed[i].Centre, footprints.Packed[i].RadiusM)
        );
        hasBuildings = true;
    }

    private void Fill(CircleSet set, BoxIndex index, Box area, Func<int, (Vec2 Centre, double RadiusM)> circleOf)
    {
        index.Find(area, found);
        set.Begin(tile.Centre, found.Count);
        foreach (var i in found)
        {
            var (centre, radiusM) = circleOf(i);
            set.Add(i, centre, radiusM);
        }
        set.End();
    }

    private void CutWall(Wall wall, in Bundle paths, Vec2 receiver)
    {
        var crosses = Crosses(
            paths,
            wall.From.Plan - receiver,
            wall.To.Plan - receiver,
            out var alongPath,
            out var alongWall,
            out var goesLeft
        );
        if (!Any(crosses))
            return;
        Floats x = alongPath * paths.LengthM;
        Floats z = (float)wall.From.Z + alongWall * (float)(wall.To.Z - wall.From.Z);
        if (wall.IsGround)
            Breaks.Add(crosses, x, z, default);
        var presence = Min((float)wall.BankM.From + alongWall * (float)(wall.BankM.To - wall.BankM.From), 1);
        crosses &= presence > 0;
        if (wall.Kind is not { } kind || !Any(crosses))
            return;
        var form = presence * Vectors.Edges.FormOf(kind);
        if (wall.OpenShare > 0 || (wall.Deck < 0 && double.IsFinite(wall.DepthM)))
            Unusual |= Bits(crosses);
        else if (wall.Deck < 0)
            Edges.Add(crosses, x, z, form);
        else
        {
            ref var edge = ref Overhangs.Add(crosses, x, z, form, wall.Deck);
            edge.BottomZ = If(crosses, z - (float)wall.DepthM, edge.BottomZ);
            edge.IsEntry = If(crosses, goesLeft, edge.IsEntry);
        }
    }

    private void CutBorder(in (Vec2 From, Vec2 To, Acoustics.GroundType Type) border, in Bundle paths, Vec2 receiver)
    {
        for (
            var slots = Bits(
                Crosses(paths, border.From - receiver, border.To - receiver, out var alongPath, out _, out var goesLeft)
            );
            slots != 0;
            slots &= slots - 1
        )
        {
            var slot = BitOperations.TrailingZeroCount(slots);
            if ((OverSoftGround >> slot & 1) == 0)
                GroundCrossings[slot].Clear();
            OverSoftGround |= 1u << slot;
            GroundCrossings[slot]
                .Add(
                    new SoftGround.Crossing(
                        alongPath[slot] * paths.LengthM[slot],
                        border.Type,
                        (Bits(goesLeft) >> slot & 1) == 0 ? -1 : 1
                    )
                );
        }
    }
}
