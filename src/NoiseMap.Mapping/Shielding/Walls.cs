using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sources;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Shielding;

/// <summary>The barriers and the edges of road structures, indexed by place.</summary>
internal sealed class Walls
{
    public Walls(IReadOnlyList<Barrier> barriers, RoadSources sources, Relief relief)
    {
        All = [.. barriers.SelectMany(barrier => WallBuilder.Of(barrier, relief, sources.Decks)).Concat(sources.OpenSpans.SelectMany(open => WallBuilder.Of(open.Span, open.Chain, relief)))
            .Concat(WallBuilder.Headwalls(sources, relief)).Where(wall => wall.From.Plan != wall.To.Plan)];
        Index = new BoxIndex(All.Select(wall => Box.Around(wall.From.Plan, wall.To.Plan)), cellM: 40);
        ShadowEnds = FindShadowEnds();
        ShadowEndIndex = new BoxIndex(ShadowEnds.Select(end => Box.Around(end)), cellM: 200);
    }

    public Wall[] All { get; }

    public BoxIndex Index { get; }

    /// <summary>Where a wall ends, turns or steps. Its shadow changes at a stroke there, so no source may straddle the line through one.</summary>
    public Vec2[] ShadowEnds { get; }

    public BoxIndex ShadowEndIndex { get; }

    private Vec2[] FindShadowEnds()
    {
        const double leastTurnCosine = 0.98, leastStepM = 0.2;
        var nodes = new NodeSet();
        return [.. All.Where(wall => wall.Kind is not null && Max(wall.BankM.From, wall.BankM.To) >= 1)
            .SelectMany(wall => new[] { (Here: wall.From, Other: wall.To, wall.IsGround), (Here: wall.To, Other: wall.From, wall.IsGround) })
            .GroupBy(end => (nodes.At(end.Here.Plan), end.IsGround), end => (end.Here, Heading: (end.Other.Plan - end.Here.Plan).Unit))
            .Where(meeting => meeting.ToArray() is not [var a, var b] || -a.Heading.Dot(b.Heading) < leastTurnCosine || Abs(a.Here.Z - b.Here.Z) > leastStepM)
            .Select(meeting => meeting.First().Here.Plan)];
    }
}
