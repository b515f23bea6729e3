using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// Lists the sides of all that stands on the ground and has ends. Banks, cuts and hills are not among it.
/// </summary>
internal static class DrawnScreens
{
    /// <summary>
    /// Barriers come first, so that a fence stays where it was drawn when a building is joined to it.
    /// </summary>
    public static List<DrawnSide> Of(Site site, RoadSources roads, Obstacles land, IEnumerable<Block> blocks)
    {
        var relief = land.Relief;
        List<DrawnSide> sides = [];
        var owner = 0;
        foreach (var barrier in site.Barriers)
        {
            var isFence = barrier.FenceLossDb is not null;
            var walls = WallBuilder.Of(isFence ? barrier with { ThicknessM = 0 } : barrier, relief, roads.Decks);
            foreach (var wall in walls.Where(wall => isFence || IsOnGround(wall)))
                sides.Add(SideOf(wall, barrier.BaseM + barrier.HeightM, barrier.FenceLossDb, owner));
            owner++;
        }
        foreach (
            var wall in land.Walls.All.Where(wall => wall.Kind is not (null or EdgeKind.Wedge) && IsOnGround(wall))
        )
        {
            // To a decimetre, so that a wall of one height on uneven land has few tiers.
            var heightM = Round(wall.From.Z - relief.ElevationAt(wall.From.Plan), 1);
            sides.Add(SideOf(wall, heightM, null, owner++));
        }
        foreach (var (outline, building) in blocks)
        {
            var screen = new Screen(building.HeightM, EdgeKind.Wedge);
            var roofM = relief.NaturalAt(outline.Centroid) + building.HeightM;
            foreach (var (from, to) in outline.Rings.SelectMany(ring => ring.Zip(ring.Skip(1))))
                sides.Add(new DrawnSide(new Spot(from, roofM), new Spot(to, roofM), screen, owner));
            owner++;
        }
        return sides;
    }

    private static bool IsOnGround(Wall wall) => double.IsInfinity(wall.DepthM);

    private static DrawnSide SideOf(Wall wall, double heightM, double? fenceLossDb, int owner)
    {
        var kind = fenceLossDb is null ? wall.Kind!.Value : EdgeKind.ThinWall;
        return new DrawnSide(wall.From, wall.To, new Screen(heightM, kind, wall.OpenShare, fenceLossDb), owner);
    }
}
