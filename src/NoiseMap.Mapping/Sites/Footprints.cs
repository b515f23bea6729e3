using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>One polygon of a building.</summary>
internal readonly record struct Block(Region Outline, Building Building)
{
    /// <summary>Equal for screening blocks that touch but differ in height, and −1 for one that stands alone.</summary>
    public int Body { get; init; } = -1;
}

/// <summary>
/// What the inner loops need of a block, without a pointer to follow. The circle round its centroid holds it.
/// </summary>
internal readonly record struct PackedBlock(
    Vec2 Centre,
    double RadiusM,
    double AreaM2,
    double HeightM,
    int FirstVertex,
    int Vertices,
    bool HasHoles,
    bool IsConvex,
    int Body
);

/// <summary>Building polygons, indexed by place.</summary>
internal sealed class Footprints
{
    /// <summary>A point nearer to a wall than this, on either side, counts as lying this far outside it.</summary>
    public const double OffWallM = 0.1;

    private readonly Vec2[] shells;

    /// <summary>Only footprints that screen need to be packed.</summary>
    public Footprints(IEnumerable<Block> blocks, bool pack = true)
    {
        // Neighbours on the ground become neighbours in memory.
        Blocks =
        [
            .. blocks.OrderBy(block =>
                (
                    Floor(block.Outline.Bounds.MinY / 50),
                    block.Outline.Bounds.MinX,
                    block.Outline.Bounds.MinY,
                    block.Outline.AreaM2
                )
            ),
        ];
        shells = new Vec2[pack ? Blocks.Sum(block => block.Outline.Shell.Length - 1) : 0];
        Packed = new PackedBlock[pack ? Blocks.Length : 0];
        var first = 0;
        for (var i = 0; i < Packed.Length; first += Packed[i].Vertices, i++)
        {
            var (outline, building) = Blocks[i];
            outline.Shell.AsSpan(1).CopyTo(shells.AsSpan(first));
            var centre = outline.Centroid;
            var radiusM = 0.0;
            foreach (var vertex in outline.Shell)
                radiusM = Max(radiusM, vertex.DistanceTo(centre));
            Packed[i] = new PackedBlock(
                centre,
                radiusM,
                outline.AreaM2,
                building.HeightM,
                first,
                outline.Shell.Length - 1,
                outline.Rings.Length > 1,
                outline.IsConvex,
                Blocks[i].Body
            );
        }
        Index = new BoxIndex(Blocks.Select(block => block.Outline.Bounds), cellM: 25);
    }

    public Block[] Blocks { get; }

    public PackedBlock[] Packed { get; }

    public BoxIndex Index { get; }

    public static Footprints Of(IEnumerable<Building> buildings) =>
        new(
            buildings.SelectMany(building => building.Footprint.Select(part => new Block(part, building))),
            pack: false
        );

    public ReadOnlySpan<Vec2> ShellOf(in PackedBlock block) => shells.AsSpan(block.FirstVertex, block.Vertices);

    public Building? BuildingAt(Vec2 point)
    {
        foreach (var block in Index.At(point))
        {
            if (Blocks[block].Outline.Contains(point))
                return Blocks[block].Building;
        }
        return null;
    }

    /// <summary>
    /// The point itself, or for one at a wall the place <see cref="OffWallM"/> before it. The list is scratch.
    /// </summary>
    public Vec2 ClearOfWalls(Vec2 point, List<int> near)
    {
        Index.Find(Box.Around(point).Grow(OffWallM), near);
        var nearest = (DistanceM: OffWallM, Before: point);
        foreach (var block in near)
        {
            foreach (var ring in Blocks[block].Outline.Rings)
                TakeNearerWall(ring, point, ref nearest);
        }
        return nearest.Before;
    }

    private void TakeNearerWall(Vec2[] ring, Vec2 point, ref (double DistanceM, Vec2 Before) nearest)
    {
        for (var i = 1; i < ring.Length; i++)
        {
            var foot = Vec2.Lerp(ring[i - 1], ring[i], point.FootOn(ring[i - 1], ring[i]));
            if (!(foot.DistanceTo(point) < nearest.DistanceM) || ring[i] == ring[i - 1])
                continue;
            // A wall between two blocks has no outside.
            var before = foot - (ring[i] - ring[i - 1]).Unit.Left * OffWallM;
            if (BuildingAt(before) is null)
                nearest = (foot.DistanceTo(point), before);
        }
    }
}
