using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Dust.Fall;

/// <summary>
/// Lines as lanes: one quadrilateral for each segment, mitred where one runs on into another, whatever feature that
/// belongs to. So a bend has neither gap nor overlap, and each metre keeps its 3.5 m². Lanes that cross or share a road
/// do add, since each has its own vehicles.
/// </summary>
internal static class DustStrips
{
    private const double HalfWidthM = DustFall.LaneWidthM / 2;

    // Past a turn of 120° a mitre would be a spike, and the vehicles do pass over the same ground twice.
    private const double SharpestCosine = -0.5 - 1e-6;

    /// <summary>Each ring runs up the right side and down the left, and comes with the number of its line.</summary>
    public static List<(int Line, Vec2[] Ring)> Of(IEnumerable<Vec2[]> lines)
    {
        var nodes = new NodeSet();
        List<(int Line, int From, int To)> segments = [];
        foreach (var (i, line) in lines.Index())
        {
            var stops = Array.ConvertAll(line, nodes.At);
            segments.AddRange(
                stops.Zip(stops.Skip(1), (from, to) => (i, from, to)).Where(segment => segment.from != segment.to)
            );
        }
        var neighbours = segments
            .SelectMany(segment => new[] { (segment.From, segment.To), (From: segment.To, To: segment.From) })
            .Distinct()
            .ToLookup(end => end.From, end => end.To);
        Vec2 Heading(int from, int to) => (nodes[to] - nodes[from]).Unit;

        // Ties are broken by place, never by the order of the features.
        int Straightest(int from, int at) =>
            neighbours[at]
                .MinBy(next => (-Round(Heading(from, at).Dot(Heading(at, next)), 9), nodes[next].X, nodes[next].Y));

        Vec2 LeftOnArrival(int from, int at)
        {
            var heading = Heading(from, at);
            var next = Straightest(from, at);
            var cosine = heading.Dot(Heading(at, next));
            var runsOn = cosine > SharpestCosine && Heading(Straightest(next, at), at).Dot(heading) > 1 - 1e-9;
            return (runsOn ? (heading + Heading(at, next)).Left * (1 / (1 + cosine)) : heading.Left) * HalfWidthM;
        }

        return segments.ConvertAll(segment =>
        {
            var start = nodes[segment.From];
            var end = nodes[segment.To];
            var leftAtStart = -LeftOnArrival(segment.To, segment.From);
            var leftAtEnd = LeftOnArrival(segment.From, segment.To);
            return (
                segment.Line,
                new[]
                {
                    start - leftAtStart,
                    end - leftAtEnd,
                    end + leftAtEnd,
                    start + leftAtStart,
                    start - leftAtStart,
                }
            );
        });
    }

    /// <summary>The ground under a machine that stands still: a disc as wide as a lane (grade D).</summary>
    public static Vec2[] Disc(Vec2 centre) =>
        [
            .. Enumerable
                .Range(0, Sites.WindRose.Points + 1)
                .Select(i =>
                    centre + Sites.WindRose.Upwind((Sites.WindRose.Points - i) % Sites.WindRose.Points) * HalfWidthM
                ),
        ];
}
