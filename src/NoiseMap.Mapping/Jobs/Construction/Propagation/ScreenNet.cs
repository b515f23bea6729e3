using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// The walls, the fences and the sides of buildings, joined at nodes wherever they cross or come within 5 cm. So an
/// obstacle is the same however it was cut into features. Shared by all threads.
/// </summary>
internal sealed class ScreenNet
{
    // As far as a NodeSet joins points.
    private const double TouchingM = 0.05;
    private const double CellM = 10;

    private readonly int[][] sidesAt;
    private readonly int[] obstacles;

    /// <summary>Where two points are joined, that of the earlier side stays in its place.</summary>
    public ScreenNet(IReadOnlyList<DrawnSide> drawn)
    {
        var nodes = new NodeSet();
        var ends = drawn.Select(side => (From: nodes.At(side.From.Plan), To: nodes.At(side.To.Plan))).ToArray();
        var joints = Joints(drawn, ends, nodes);
        Sides = [.. drawn.SelectMany((side, i) => Split(side, ends[i], joints[i]))];
        Nodes = [.. Enumerable.Range(0, nodes.Count).Select(node => nodes[node])];
        Index = new BoxIndex(Sides.Select(side => Box.Around(Nodes[side.From], Nodes[side.To])), CellM);

        var byNode = Sides
            .SelectMany((side, i) => new[] { (Node: side.From, Side: i), (Node: side.To, Side: i) })
            .ToLookup(end => end.Node, end => end.Side);
        sidesAt = [.. Enumerable.Range(0, Nodes.Length).Select(node => byNode[node].ToArray())];

        var sets = new DisjointSets(Nodes.Length);
        foreach (var side in Sides)
            sets.Join(side.From, side.To);
        // A courtyard's ring, or a berm's second edge, touches nothing of its own feature.
        for (var i = 1; i < drawn.Count; i++)
        {
            if (drawn[i].Owner == drawn[i - 1].Owner)
                sets.Join(ends[i].From, ends[i - 1].From);
        }
        obstacles = [.. Enumerable.Range(0, Nodes.Length).Select(sets.RootOf)];
    }

    public Vec2[] Nodes { get; }

    public ScreenSide[] Sides { get; }

    public BoxIndex Index { get; }

    public ReadOnlySpan<int> SidesAt(int node) => sidesAt[node];

    /// <summary>A number that all nodes of one obstacle share.</summary>
    public int ObstacleOf(int node) => obstacles[node];

    /// <summary>
    /// For each side, the nodes at which others meet it between its ends, by their share of its length.
    /// </summary>
    private static ILookup<int, (double Share, int Node)> Joints(
        IReadOnlyList<DrawnSide> drawn,
        (int From, int To)[] ends,
        NodeSet nodes
    )
    {
        var boxes = ends.Select(end => Box.Around(nodes[end.From], nodes[end.To]).Grow(TouchingM)).ToArray();
        var index = new BoxIndex(boxes, CellM);
        List<(int Side, double Share, int Node)> joints = [];
        List<int> near = [];
        for (var i = 0; i < drawn.Count; i++)
        {
            var from = nodes[ends[i].From];
            var to = nodes[ends[i].To];
            void JoinIfTouching(int node)
            {
                if (node != ends[i].From && node != ends[i].To && nodes[node].DistanceTo(from, to) <= TouchingM)
                    joints.Add((i, nodes[node].FootOn(from, to), node));
            }

            index.Find(boxes[i], near);
            foreach (var j in near)
            {
                JoinIfTouching(ends[j].From);
                JoinIfTouching(ends[j].To);
                if (j <= i)
                    continue;
                if (!Polyline.Crosses(from, to, nodes[ends[j].From], nodes[ends[j].To], out var along, out var across))
                    continue;
                var crossing = nodes.At(Vec2.Lerp(from, to, along));
                joints.Add((i, along, crossing));
                joints.Add((j, across, crossing));
            }
        }
        return joints.ToLookup(joint => joint.Side, joint => (joint.Share, joint.Node));
    }

    private static IEnumerable<ScreenSide> Split(
        DrawnSide side,
        (int From, int To) ends,
        IEnumerable<(double Share, int Node)> joints
    )
    {
        var between = joints.Where(joint => joint.Node != ends.From && joint.Node != ends.To);
        (double Share, int Node)[] stops =
        [
            (0, ends.From),
            .. between.DistinctBy(joint => joint.Node).Order(),
            (1, ends.To),
        ];
        double TopAt(double share) => double.Lerp(side.From.Z, side.To.Z, share);
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            if (from.Node != to.Node)
                yield return new ScreenSide(from.Node, to.Node, TopAt(from.Share), TopAt(to.Share), side.Screen);
        }
    }
}
