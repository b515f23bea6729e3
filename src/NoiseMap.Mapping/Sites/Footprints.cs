using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>One polygon of a building.</summary>
internal readonly record struct Block(Region Outline, Building Building);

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
    bool HasHoles
);

/// <summary>Building polygons, indexed by place.</summary>
internal sealed class Footprints
{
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
                outline.Rings.Length > 1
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
}
