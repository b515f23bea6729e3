using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// One segment of a road, as its chain runs through it: from vertex <see cref="From"/> of the road's line to
/// <see cref="To"/>.
/// </summary>
internal readonly record struct Link(Road Road, int From, int To)
{
    public bool IsReversed => To < From;
}

/// <summary>A street as the eye follows it, however its features were cut. Link i joins points i and i + 1.</summary>
internal sealed record Chain(Vec2[] Points, Link[] Links);

/// <summary>
/// Joins road segments into chains: at every shared vertex the straightest pairs, whatever their attributes.
/// </summary>
internal sealed class RoadChains
{
    private static readonly double LeastCosine = Cos(PI / 4) + 1e-6;

    private readonly NodeSet nodes = new();
    private readonly List<Link> links = [];

    // Link i has the ends 2i and 2i + 1.
    private readonly List<int> nodeOfEnd = [];
    private readonly int[] partnerOfEnd;

    private RoadChains(IEnumerable<Road> roads)
    {
        foreach (var road in roads)
        {
            var from = 0;
            var fromNode = nodes.At(road.Line[0]);
            for (var to = 1; to < road.Line.Length; to++)
            {
                var toNode = nodes.At(road.Line[to]);
                if (toNode == fromNode)
                    continue;
                links.Add(new Link(road, from, to));
                nodeOfEnd.AddRange([fromNode, toNode]);
                from = to;
                fromNode = toNode;
            }
        }
        partnerOfEnd = [.. nodeOfEnd.Select(_ => -1)];
        foreach (var ends in Enumerable.Range(0, nodeOfEnd.Count).GroupBy(end => nodeOfEnd[end]))
            PairStraightest([.. ends]);
    }

    public static List<Chain> Build(IEnumerable<Road> roads) => new RoadChains(roads).Trace();

    private Vec2 PointOf(int end) => nodes[nodeOfEnd[end]];

    private double Straightness(int end, int other) =>
        -(PointOf(end ^ 1) - PointOf(end)).Unit.Dot((PointOf(other ^ 1) - PointOf(other)).Unit);

    private void PairStraightest(int[] ends)
    {
        // Ties are broken by traffic and then by place, never by the order of the features.
        var pairs =
            from a in ends
            from b in ends
            where a < b && Straightness(a, b) > LeastCosine
            let far = PointOf(a ^ 1) + PointOf(b ^ 1)
            orderby -Round(Straightness(a, b), 9), Abs(
                links[a / 2].Road.Traffic.VehiclesPerDay - links[b / 2].Road.Traffic.VehiclesPerDay
            ), far.X, far.Y
            select (a, b);
        foreach (var (a, b) in pairs)
        {
            if (partnerOfEnd[a] < 0 && partnerOfEnd[b] < 0)
            {
                partnerOfEnd[a] = b;
                partnerOfEnd[b] = a;
            }
        }
    }

    private List<Chain> Trace()
    {
        List<Chain> chains = [];
        var used = new bool[links.Count];
        var allEnds = Enumerable.Range(0, partnerOfEnd.Length);
        // Open chains start at a free end. What remains are rings, each opened at its sharpest turn.
        var ringStarts = allEnds
            .Where(end => !used[end / 2])
            .OrderBy(end => (Round(Straightness(end, partnerOfEnd[end]), 6), PointOf(end).X, PointOf(end).Y));
        foreach (
            var start in allEnds.Where(end => partnerOfEnd[end] < 0).Concat(ringStarts).Where(end => !used[end / 2])
        )
        {
            List<Vec2> points = [PointOf(start)];
            List<Link> path = [];
            for (var end = start; end >= 0 && !used[end / 2]; end = partnerOfEnd[end ^ 1])
            {
                var link = links[end / 2];
                used[end / 2] = true;
                path.Add(end % 2 == 0 ? link : link with { From = link.To, To = link.From });
                points.Add(PointOf(end ^ 1));
            }
            chains.Add(new Chain([.. points], [.. path]));
        }
        return chains;
    }
}
