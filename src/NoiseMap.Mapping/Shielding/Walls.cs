using System.Diagnostics.CodeAnalysis;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sources;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Shielding;

/// <summary>The barriers and the edges of road structures, indexed by place.</summary>
internal sealed class Walls
{
    private readonly Wall[] ofBarriers;
    private readonly Wall[] ofRoads;
    private readonly Func<Barrier, IEnumerable<Wall>> build;

    public Walls(IReadOnlyList<Barrier> barriers, RoadSources sources, Relief relief)
    {
        build = barrier => WallBuilder.Of(barrier, relief, sources.Decks);
        ofBarriers = [.. barriers.SelectMany(build)];
        ofRoads =
        [
            .. sources
                .OpenSpans.SelectMany(open => WallBuilder.Of(open.Span, open.Chain, relief))
                .Concat(WallBuilder.Headwalls(sources, relief)),
        ];
        Try([], []);
    }

    public Wall[] All { get; private set; }

    public BoxIndex Index { get; private set; }

    /// <summary>
    /// Where a wall ends, turns or steps. Its shadow changes at a stroke there, so no source may straddle the line
    /// through one.
    /// </summary>
    public Vec2[] ShadowEnds { get; private set; }

    public BoxIndex ShadowEndIndex { get; private set; }

    /// <summary>
    /// Stands barriers after the site's own, in place of those tried before, and adds <paramref name="joints"/> to the
    /// shadows' ends. No solver may be at work, and none that was made earlier may be used again.
    /// </summary>
    [MemberNotNull(nameof(All), nameof(Index), nameof(ShadowEnds), nameof(ShadowEndIndex))]
    public void Try(IEnumerable<Barrier> barriers, IEnumerable<Vec2> joints)
    {
        All =
        [
            .. ofBarriers
                .Concat(barriers.SelectMany(build))
                .Concat(ofRoads)
                .Where(wall => wall.From.Plan != wall.To.Plan),
        ];
        Index = new BoxIndex(All.Select(wall => Box.Around(wall.From.Plan, wall.To.Plan)), cellM: 40);
        ShadowEnds = [.. FindShadowEnds().Union(joints)];
        ShadowEndIndex = new BoxIndex(ShadowEnds.Select(end => Box.Around(end)), cellM: 200);
    }

    private Vec2[] FindShadowEnds()
    {
        const double leastTurnCosine = 0.98;
        const double leastStepM = 0.2;
        var nodes = new NodeSet();
        var standing = All.Where(wall => wall.Kind is not null && Max(wall.BankM.From, wall.BankM.To) >= 1);
        var ends = standing.SelectMany(wall =>
            new[] { (Here: wall.From, Other: wall.To, wall.IsGround), (Here: wall.To, Other: wall.From, wall.IsGround) }
        );
        var meetings = ends.GroupBy(
            end => (nodes.At(end.Here.Plan), end.IsGround),
            end => (end.Here, Heading: (end.Other.Plan - end.Here.Plan).Unit)
        );
        var breaks = meetings.Where(meeting =>
            meeting.ToArray() is not [var a, var b]
            || -a.Heading.Dot(b.Heading) < leastTurnCosine
            || Abs(a.Here.Z - b.Here.Z) > leastStepM
        );
        return [.. breaks.Select(meeting => meeting.First().Here.Plan)];
    }
}
