using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// Joins roads of assumed height to their neighbours. Such a height is reached only as far as ramps allow, so that the
/// network has no steps. All of it is our own convention (grade D).
/// </summary>
internal sealed class Ramps
{
    /// <summary>A road that follows the terrain or a ramp gets a vertex at least this often.</summary>
    public const double VertexSpacingM = 10;

    /// <summary>The approach to a bridge over a street is no longer.</summary>
    public const double LongestM = HeadroomM / UsualGradient + VertexSpacingM;

    // A road of unknown height rises and falls by this, and by up to the second where a junction leaves it no room.
    private const double UsualGradient = 0.05;
    private const double SteepestGradient = 0.1;

    // A bridge clears the street under it by this much, its deck included.
    private const double HeadroomM = 6;

    // Two arms of a node that are over 35° from one straight line make a junction. A fork is none.
    private const double JunctionCosine = 0.82;

    private readonly List<Road> roads;
    private readonly List<double[]> heights;
    private readonly NodeSet nodes = new();
    private readonly List<int[]> nodesOf;
    private readonly List<(Road Road, int Node, double HeightM)> vertices = [];

    // Through the roads whose height is ours to choose.
    private readonly ILookup<int, int> neighbours;

    /// <summary>Roads meet only at their vertices as <paramref name="drawn"/>, and not at added ones.</summary>
    public Ramps(List<Road> roads, List<double[]> heights, List<Road> drawn)
    {
        this.roads = roads;
        this.heights = heights;
        nodesOf = [.. roads.Zip(drawn, NodesOf)];
        foreach (var (number, road) in roads.Index().Where(road => road.Item.Structure != Structure.Tunnel))
            vertices.AddRange(nodesOf[number].Zip(heights[number], (node, heightM) => (road, node, heightM)));
        neighbours = Neighbours(IsFree);
    }

    /// <summary>The heights of each road's vertices.</summary>
    public List<double[]> WithoutSteps(List<(Origin Bridge, Vec2 Place)> overpasses)
    {
        var up = Envelope(vertices.Select(vertex => (vertex.Node, Max(vertex.HeightM, 0))), UsualGradient);
        var down = Envelope(vertices.Select(vertex => (vertex.Node, Max(-vertex.HeightM, 0))), UsualGradient);
        LevelHumps(up);
        var toStated = Lifted(StatedHeights());
        var overStreets = OverStreets(overpasses);
        double HeightAt(int node)
        {
            var raisedM = Max(up[node], Max(toStated[node], overStreets[node]));
            return raisedM > 0 ? raisedM : -down[node];
        }

        return [.. roads.Select((road, i) => IsFree(road) ? Array.ConvertAll(nodesOf[i], HeightAt) : heights[i])];
    }

    private static bool IsFree(Road road) => road.HeightIsAssumed || road.MayRise;

    private int[] NodesOf(Road road, Road drawn)
    {
        var own = road.Line == drawn.Line ? null : drawn.Line.ToHashSet();
        return Array.ConvertAll(road.Line, point =>
            own?.Contains(point) == false ? nodes.Apart(point) : nodes.At(point)
        );
    }

    private ILookup<int, int> Neighbours(Func<Road, bool> isUsed)
    {
        var links = nodesOf.Where((_, i) => isUsed(roads[i])).SelectMany(line => line.Zip(line.Skip(1)));
        var bothWays = links.SelectMany(link => new[] { link, (First: link.Second, Second: link.First) });
        return bothWays.Where(link => link.First != link.Second).ToLookup(link => link.First, link => link.Second);
    }

    /// <summary>The least, over all seeds, of the seed's value plus what a ramp gains on the way from it.</summary>
    private double[] Envelope(IEnumerable<(int Node, double Value)> seeds, double gradient)
    {
        var least = new double[nodes.Count];
        Array.Fill(least, double.PositiveInfinity);
        var queue = new PriorityQueue<int, double>(seeds);
        while (queue.TryDequeue(out var node, out var value))
        {
            if (value >= least[node])
                continue;
            least[node] = value;
            foreach (var next in neighbours[node])
            {
                var reached = value + gradient * nodes[node].DistanceTo(nodes[next]);
                if (reached < least[next])
                    queue.Enqueue(next, reached);
            }
        }
        return least;
    }

    /// <summary>The heights of ramps that fall away from the given nodes. They go on below 0.</summary>
    private double[] Lifted(IEnumerable<(int Node, double HeightM)> tops) =>
        Array.ConvertAll(Envelope(tops.Select(top => (top.Node, -top.HeightM)), UsualGradient), depthM => -depthM);

    // A planner's own roads keep their stated steps. Only a map's roads, and assumed heights, rise to meet them.
    private IEnumerable<(int Node, double HeightM)> StatedHeights()
    {
        var met = vertices.Where(vertex =>
            vertex.Road.HeightIsAssumed || vertex.Road is { MayRise: true, Layer: not null }
        );
        var meetings = met.Select(vertex => vertex.Node).ToHashSet();
        return from vertex in vertices
            where !vertex.Road.HeightIsAssumed && vertex.HeightM > 0 && meetings.Contains(vertex.Node)
            select (vertex.Node, vertex.HeightM);
    }

    // Junctions stay on the ground. A bridge too near one to gain its headroom spans a street that lies in a dip.
    private double[] OverStreets(List<(Origin Bridge, Vec2 Place)> overpasses)
    {
        if (overpasses.Count == 0)
            return new double[nodes.Count];
        var atGrade = Neighbours(road => road.Structure == Structure.AtGrade);
        var junctions = atGrade.Where(arms => IsJunction(arms.Key, [.. arms.Union(neighbours[arms.Key])]));
        var roomM = Envelope(junctions.Select(junction => (junction.Key, 0.0)), SteepestGradient);
        var placesOf = overpasses.ToLookup(overpass => overpass.Bridge, overpass => overpass.Place);
        var tops =
            from vertex in vertices
            where roomM[vertex.Node] >= HeadroomM
            where placesOf[vertex.Road.Origin].Any(place => place.DistanceTo(nodes[vertex.Node]) <= VertexSpacingM)
            select (vertex.Node, HeadroomM);
        return [.. Lifted(tops).Zip(roomM, Min)];
    }

    private bool IsJunction(int node, int[] arms)
    {
        var directions = Array.ConvertAll(arms, arm => (nodes[arm] - nodes[node]).Unit);
        return arms.Length > 2
            && Array.Exists(directions, one => Array.Exists(directions, other => Abs(one.Dot(other)) < JunctionCosine));
    }

    // A bridge with no room to gain its headroom crosses a stream or a railway, level with its approaches. A bank that
    // leaves a junction and stays so low is no more than a tag. Lifting either would put a hump in a level street.
    private void LevelHumps(double[] heightsM)
    {
        var onBanks = vertices
            .Where(vertex => vertex.Road.Structure == Structure.Embankment)
            .Select(vertex => vertex.Node)
            .ToHashSet();
        var seen = new HashSet<int>();
        foreach (var start in Enumerable.Range(0, heightsM.Length).Where(node => heightsM[node] > 0 && seen.Add(node)))
        {
            List<int> raised = [start];
            for (var i = 0; i < raised.Count; i++)
                raised.AddRange(neighbours[raised[i]].Where(next => heightsM[next] > 0 && seen.Add(next)));
            var feet = raised.SelectMany(node => neighbours[node]).Where(next => heightsM[next] == 0).ToList();
            var isBridge = !raised.Exists(onBanks.Contains);
            var leavesJunction = feet.Exists(foot => neighbours[foot].Distinct().Count() > 2);
            var isHump = isBridge ? feet.Count > 0 : feet.Count > 1 && leavesJunction;
            if (isHump && raised.Max(node => heightsM[node]) < HeadroomM)
                raised.ForEach(node => heightsM[node] = 0);
        }
    }
}
