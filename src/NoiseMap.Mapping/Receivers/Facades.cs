using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Receivers;

/// <summary>A receiver before a wall, and the length of wall that it stands for. Storeys count from 1.</summary>
internal readonly record struct FacadePoint(Vec2 Position, int Storey, double HeightM, double WallM);

/// <summary>
/// Places receivers 1 m before every exposed wall, about 5 m apart, on every storey. One for each thread.
/// </summary>
internal sealed class Facades(Footprints all)
{
    /// <summary>The height of a storey where only the building's is known (grade D).</summary>
    public const double StoreyM = 3;

    /// <summary>Levels are judged this high above each floor.</summary>
    public const double AboveFloorM = 1.2;

    // A point stands this far before its wall.
    private const double BeforeWallM = 1;

    // And about this far from the next along it (grade D).
    private const double SpacingM = 5;

    // A shorter wall gets no point, unless the building has no longer one.
    private const double ShortestWallM = 1.5;

    // A wall this near its neighbour's is shared, and has no window.
    private const double PartyWallWithinM = 0.3;

    // In a narrower gap, the point stands half way across.
    private const double RoomyM = 1.2;

    // A sharper turn than this, of some 37°, ends a wall.
    private const double CornerCosine = 0.8;
    private readonly List<(Vec2[] Ring, int First, int Sides, double LengthM)> walls = [];
    private readonly List<(double GapM, double RoofM)> inFront = [];
    private readonly List<FacadePoint> points = [];
    private readonly List<int> neighbours = [];
    private readonly List<int> corners = [];

    public static int StoreysOf(Building building) =>
        building.Storeys ?? Max(1, (int)(building.HeightM / StoreyM + 1e-9));

    /// <summary>A guess from the building's size, to weigh its work.</summary>
    public static long LikelyPoints(Building building) =>
        StoreysOf(building) * (long)Max(4, 4 * Sqrt(building.Footprint[0].AreaM2) / SpacingM);

    public static double[] HeightsOf(Building building)
    {
        var heightsM = new double[StoreysOf(building)];
        var floorM = Min(StoreyM, building.HeightM / heightsM.Length);
        for (var storey = 0; storey < heightsM.Length; storey++)
            heightsM[storey] = Round(storey * floorM + Min(AboveFloorM, floorM / 2), 3);
        return heightsM;
    }

    /// <summary>Place by place along the walls, and upwards at each.</summary>
    public FacadePoint[] Of(Building building)
    {
        walls.Clear();
        points.Clear();
        var bounds = Box.Empty;
        var heightsM = HeightsOf(building);
        var longestM = 0.0;
        foreach (var part in building.Footprint)
        {
            bounds = bounds.Union(part.Bounds);
            foreach (var ring in part.Rings)
                AddWalls(ring);
        }
        all.Index.Find(bounds.Grow(RoomyM), neighbours);
        foreach (var wall in walls)
            longestM = Max(longestM, wall.LengthM);
        foreach (var (ring, first, sides, lengthM) in walls)
        {
            if (lengthM >= Min(ShortestWallM, longestM))
                AddPlaces(ring, first, sides, lengthM, building, heightsM);
        }
        return [.. points];
    }

    /// <summary>
    /// A ring cut at its corners. A curve of short edges stays one wall, and a round tower has only one.
    /// </summary>
    private void AddWalls(Vec2[] ring)
    {
        var count = ring.Length - 1;
        corners.Clear();
        for (var i = 0; i < count; i++)
        {
            if ((ring[i] - ring[(i + count - 1) % count]).Unit.Dot((ring[i + 1] - ring[i]).Unit) < CornerCosine)
                corners.Add(i);
        }
        if (corners.Count == 0)
            corners.Add(0);
        for (var i = 0; i < corners.Count; i++)
        {
            var first = corners[i];
            var last = i + 1 < corners.Count ? corners[i + 1] : corners[0] + count;
            var lengthM = 0.0;
            for (var side = first; side < last; side++)
                lengthM += ring[side % count].DistanceTo(ring[side % count + 1]);
            walls.Add((ring, first, last - first, lengthM));
        }
    }

    private void AddPlaces(Vec2[] ring, int side, int sides, double lengthM, Building building, double[] heightsM)
    {
        var count = (int)Max(sides == ring.Length - 1 ? 4 : 1, Round(lengthM / SpacingM + 1e-6));
        var passedM = 0.0;
        for (var i = 0; i < count; i++)
        {
            var atM = (i + 0.5) * lengthM / count;
            for (; passedM + ring[side].DistanceTo(ring[side + 1]) < atM; side = (side + 1) % (ring.Length - 1))
                passedM += ring[side].DistanceTo(ring[side + 1]);
            var along = (ring[side + 1] - ring[side]).Unit;
            AddStoreys(ring[side] + along * (atM - passedM), -along.Left, lengthM / count, building, heightsM);
        }
    }

    private void AddStoreys(Vec2 place, Vec2 outward, double wallM, Building building, double[] heightsM)
    {
        FindInFront(place, outward, building);
        for (var storey = 0; storey < heightsM.Length; storey++)
        {
            // In a narrow gap the point stands half way across. Above a lower neighbour there is room again.
            var gapM = double.PositiveInfinity;
            foreach (var wall in inFront)
                gapM = wall.RoofM > heightsM[storey] ? Min(gapM, wall.GapM) : gapM;
            if (gapM >= PartyWallWithinM)
                points.Add(
                    new FacadePoint(
                        place + outward * (gapM < RoomyM ? gapM / 2 : BeforeWallM),
                        storey + 1,
                        heightsM[storey],
                        wallM
                    )
                );
        }
    }

    private void FindInFront(Vec2 place, Vec2 outward, Building owner)
    {
        const double offWallM = 0.01;
        var from = place + outward * offWallM;
        var to = place + outward * RoomyM;
        var probe = Box.Empty.With(from).With(to);
        inFront.Clear();
        foreach (var neighbour in neighbours)
        {
            var (outline, building) = all.Blocks[neighbour];
            if (!outline.Bounds.Meets(probe))
                continue;
            if (!ReferenceEquals(building, owner) && outline.Contains(from))
                inFront.Add((0, building.HeightM));
            foreach (var ring in outline.Rings)
            {
                for (var i = 1; i < ring.Length; i++)
                {
                    if (Polyline.Crosses(from, to, ring[i - 1], ring[i], out var share, out _))
                        inFront.Add((double.Lerp(offWallM, RoomyM, share), building.HeightM));
                }
            }
        }
    }
}
