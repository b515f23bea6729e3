using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>One polygon of a building.</summary>
internal readonly record struct Block(Region Outline, Building Building);

/// <summary>Building polygons, indexed by place.</summary>
internal sealed class Footprints
{
    public Footprints(IEnumerable<Block> blocks)
    {
        Blocks = [.. blocks];
        Index = new BoxIndex(Blocks.Select(block => block.Outline.Bounds), cellM: 25);
    }

    public Block[] Blocks { get; }

    public BoxIndex Index { get; }

    public static Footprints Of(IEnumerable<Building> buildings) => new(buildings.SelectMany(building => building.Footprint.Select(part => new Block(part, building))));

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
