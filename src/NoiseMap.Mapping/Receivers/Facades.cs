using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Receivers;

/// <summary>A receiver before a wall, and the length of wall that it stands for. Storeys count from 1.</summary>
internal readonly record struct FacadePoint(Vec2 Position, int Storey, double HeightM, double WallM);

/// <summary>Places receivers 1 m before every exposed wall, about 5 m apart, on every storey.</summary>
internal static class Facades
{
    public const double StoreyM = 3, AboveFloorM = 1.2;

    private const double BeforeWallM = 1, SpacingM = 5, ShortestWallM = 1.5, PartyWallWithinM = 0.3, RoomyM = 1.2, CornerCosine = 0.8;

    public static int StoreysOf(Building building) => building.Storeys ?? Max(1, (int)(building.HeightM / StoreyM + 1e-9));

    public static FacadePoint[] Of(Building building, Footprints all)
    {
        var storeys = StoreysOf(building);
        var floorM = Min(StoreyM, building.HeightM / storeys);
        var walls = building.Footprint.SelectMany(part => part.Rings).SelectMany(Walls).ToList();
        var shortestM = Min(ShortestWallM, walls.Max(wall => Polyline.Length(wall)));
        List<FacadePoint> points = [];
        foreach (var (place, outward, wallM) in walls.Where(wall => Polyline.Length(wall) >= shortestM).SelectMany(Places))
        {
            var inFront = InFront(place, outward, building, all);
            for (var storey = 1; storey <= storeys; storey++)
            {
                var heightM = Round((storey - 1) * floorM + Min(AboveFloorM, floorM / 2), 3);
                // In a narrow gap the point stands half way across. Above a lower neighbour there is room again.
                var gapM = inFront.Where(wall => wall.RoofM > heightM).Select(wall => wall.GapM).DefaultIfEmpty(double.PositiveInfinity).Min();
                if (gapM >= PartyWallWithinM)
                    points.Add(new FacadePoint(place + outward * (gapM < RoomyM ? gapM / 2 : BeforeWallM), storey, heightM, wallM));
            }
        }
        return [.. points];
    }

    /// <summary>A ring cut at its corners. A curve of short edges stays one wall, and a round tower has only one.</summary>
    private static IEnumerable<Vec2[]> Walls(Vec2[] ring)
    {
        var count = ring.Length - 1;
        int[] corners = [.. Enumerable.Range(0, count).Where(i => (ring[i] - ring[(i + count - 1) % count]).Unit.Dot((ring[i + 1] - ring[i]).Unit) < CornerCosine).DefaultIfEmpty()];
        return corners.Select((first, i) => Enumerable.Range(first, (i + 1 < corners.Length ? corners[i + 1] : corners[0] + count) - first + 1).Select(vertex => ring[vertex % count]).ToArray());
    }

    private static IEnumerable<(Vec2 Place, Vec2 Outward, double WallM)> Places(Vec2[] wall)
    {
        var chainages = Polyline.Chainages(wall);
        var count = (int)Max(wall[0] == wall[^1] ? 4 : 1, Round(chainages[^1] / SpacingM + 1e-6));
        for (var (i, edge) = (0, 0); i < count; i++)
        {
            var atM = (i + 0.5) * chainages[^1] / count;
            while (chainages[edge + 1] < atM)
                edge++;
            var along = (wall[edge + 1] - wall[edge]).Unit;
            yield return (wall[edge] + along * (atM - chainages[edge]), -along.Left, chainages[^1] / count);
        }
    }

    private static List<(double GapM, double RoofM)> InFront(Vec2 place, Vec2 outward, Building owner, Footprints all)
    {
        const double offWallM = 0.01;
        var (from, to) = (place + outward * offWallM, place + outward * RoomyM);
        List<(double, double)> found = [];
        foreach (var (outline, building) in all.Index.Find(Box.Around(from, to)).Select(i => all.Blocks[i]))
        {
            if (!ReferenceEquals(building, owner) && outline.Contains(from))
                found.Add((0, building.HeightM));
            foreach (var ring in outline.Rings)
            {
                for (var i = 1; i < ring.Length; i++)
                {
                    if (Polyline.Crosses(from, to, ring[i - 1], ring[i], out var share, out _))
                        found.Add((double.Lerp(offWallM, RoomyM, share), building.HeightM));
                }
            }
        }
        return found;
    }
}
