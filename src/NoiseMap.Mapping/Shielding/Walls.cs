using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sources;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Shielding;

/// <summary>A straight top edge that screens the paths that cross it in plan.</summary>
internal readonly record struct Wall(Spot From, Spot To, EdgeKind Kind);

/// <summary>The barriers and the walls on road edges, indexed by place.</summary>
internal sealed class Walls
{
    private readonly Wall[] walls;
    private readonly BoxIndex index;

    public Walls(IReadOnlyList<Barrier> barriers, RoadSources sources)
    {
        walls = [.. barriers.SelectMany(Of), .. sources.All.SelectMany(Of)];
        index = new BoxIndex(walls.Select(wall => Box.Around(wall.From.Plan, wall.To.Plan)), cellM: 40);
        ShadowEnds = FindShadowEnds();
        ShadowEndIndex = new BoxIndex(ShadowEnds.Select(end => Box.Around(end)), cellM: 200);
    }

    /// <summary>Where a wall ends, turns or steps. Its shadow changes at a stroke there, so no source may straddle the line through one.</summary>
    public Vec2[] ShadowEnds { get; }

    public BoxIndex ShadowEndIndex { get; }

    public bool AnyIn(Box area, List<int> scratch)
    {
        index.Find(area, scratch);
        return scratch.Count > 0;
    }

    public void AddCrossings(Vec2 source, Vec2 receiver, double planM, BoxIndex.Visit visit, List<Edge> edges)
    {
        foreach (var i in index.Along(source, receiver, 0, visit))
        {
            ref readonly var wall = ref walls[i];
            if (Polyline.Crosses(source, receiver, wall.From.Plan, wall.To.Plan, out var alongPath, out var alongWall))
                edges.Add(new Edge(new Vec2(alongPath * planM, double.Lerp(wall.From.Z, wall.To.Z, alongWall)), wall.Kind));
        }
    }

    private static IEnumerable<Wall> Of(Barrier barrier) =>
        barrier.Line.Zip(barrier.Line.Skip(1), (from, to) => new Wall(new Spot(from, barrier.HeightM), new Spot(to, barrier.HeightM), EdgeKind.ThinWall));

    private static IEnumerable<Wall> Of(LineSource source) =>
        from side in new[] { (OffsetM: source.Section.EdgeM, HeightM: source.Section.LeftWallM), (OffsetM: -source.Section.EdgeM, HeightM: source.Section.RightWallM) }
        where side.HeightM > 0
        let tops = source.Stations.Select(station => new Spot(station.Offset(side.OffsetM), station.ElevationM + side.HeightM))
        from wall in tops.Zip(tops.Skip(1), (a, b) => new Wall(a, b, EdgeKind.ThinWall))
        select wall;

    private Vec2[] FindShadowEnds()
    {
        const double leastTurnCosine = 0.98, leastStepM = 0.2;
        var nodes = new NodeSet();
        return [.. walls.SelectMany(wall => new[] { (Here: wall.From, Other: wall.To), (Here: wall.To, Other: wall.From) })
            .GroupBy(end => nodes.At(end.Here.Plan), end => (end.Here, Heading: (end.Other.Plan - end.Here.Plan).Unit))
            .Where(meeting => meeting.ToArray() is not [var a, var b] || -a.Heading.Dot(b.Heading) < leastTurnCosine || Abs(a.Here.Z - b.Here.Z) > leastStepM)
            .Select(meeting => meeting.First().Here.Plan)];
    }
}
