using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// Gives each road its height above the ground at every vertex, adding vertices where it has to follow a ramp or the
/// terrain. An assumed height is reached only as far as ramps from the neighbouring roads allow, so that the network
/// has no steps.
/// </summary>
internal static class RoadHeights
{
    // A road of unknown height rises and falls no more steeply (grade D).
    private const double RampGradient = 0.05;

    // A road that follows the terrain or a ramp gets a vertex at least this often.
    private const double VertexSpacingM = 10;

    // A bridge clears the street under it by this much, its deck included (grade D).
    private const double HeadroomM = 6;

    public static Dictionary<Road, double[]> Resolve(IReadOnlyList<Road> drawn, Terrain? terrain)
    {
        // Terrain already shows the banks and cuttings that a tag only hints at.
        var roads = drawn
            .Select(road =>
                terrain is not null && road is { HeightIsAssumed: true, Structure: not Structure.Viaduct }
                    ? road with
                    {
                        Structure = Structure.AtGrade,
                        HeightIsAssumed = false,
                        HeightM = 0,
                    }
                    : road
            )
            .ToList();
        var crossings = Overpasses(roads);
        var nearCrossings = new BoxIndex(
            crossings.Select(crossing => Box.Around(crossing.Place).Grow(HeadroomM / RampGradient)),
            cellM: 200
        );
        bool NeedsVertices(Road road) =>
            terrain is not null || road.HeightIsAssumed || (road.MayRise && nearCrossings.AnyIn(Box.Around(road.Line)));

        var spacingM = Clamp(terrain?.CellM ?? VertexSpacingM, 5, VertexSpacingM);
        List<Road> fine = [.. roads.Select(road => NeedsVertices(road) ? Densified(road, spacingM) : road)];
        var heights = fine.ConvertAll(Stated);
        if (fine.Exists(road => road.HeightIsAssumed))
            JoinWithoutSteps(fine, heights, crossings);
        return new Dictionary<Road, double[]>(
            fine.Zip(heights, KeyValuePair.Create),
            ReferenceEqualityComparer.Instance
        );
    }

    private static double[] Stated(Road road)
    {
        var chainages = Polyline.Chainages(road.Line);
        return Array.ConvertAll(chainages, chainageM =>
            road.EndHeightM is { } endM ? double.Lerp(road.HeightM, endM, chainageM / chainages[^1]) : road.HeightM
        );
    }

    private static Road Densified(Road road, double spacingM)
    {
        var line = Polyline.Densified(road.Line, spacingM);
        Vec2[] profile =
        [
            .. Polyline.Chainages(road.Line).Zip(road.ElevationsM ?? [], (chainageM, z) => new Vec2(chainageM, z)),
        ];
        return road with
        {
            Line = line,
            ElevationsM = road.ElevationsM is null
                ? null
                : Array.ConvertAll(Polyline.Chainages(line), chainageM => Polyline.Interpolate(profile, chainageM)),
        };
    }

    /// <summary>
    /// Where a bridge of assumed height crosses a road at grade without meeting it. There it must clear the traffic,
    /// however short it is.
    /// </summary>
    private static List<(Origin Bridge, Vec2 Place)> Overpasses(List<Road> roads)
    {
        var bridges = roads.FindAll(road => road is { HeightIsAssumed: true, Structure: Structure.Viaduct });
        var streets = bridges.Count == 0 ? [] : roads.FindAll(road => road.MayRise);
        var index = new BoxIndex(streets.Select(street => Box.Around(street.Line)), cellM: 200);
        return
        [
            .. from bridge in bridges
            from found in index.Find(Box.Around(bridge.Line))
            let street = streets[found]
            where !street.Line.Intersect(bridge.Line).Any()
            from span in bridge.Line.Zip(bridge.Line.Skip(1))
            from part in street.Line.Zip(street.Line.Skip(1))
            let share = Polyline.Crosses(span.First, span.Second, part.First, part.Second, out var along, out _)
                ? along
                : -1
            where share >= 0
            select (bridge.Origin, Vec2.Lerp(span.First, span.Second, share)),
        ];
    }

    private static void JoinWithoutSteps(
        List<Road> roads,
        List<double[]> heights,
        List<(Origin Bridge, Vec2 Place)> crossings
    )
    {
        var nodes = new NodeSet();
        var nodesOf = roads.ConvertAll(road => Array.ConvertAll(road.Line, nodes.At));
        var vertices = roads
            .Index()
            .Where(road => road.Item.Structure != Structure.Tunnel)
            .SelectMany(road =>
                nodesOf[road.Index].Select((node, i) => (Road: road.Item, Node: node, HeightM: heights[road.Index][i]))
            )
            .ToList();
        var links = roads
            .Index()
            .Where(road => road.Item.HeightIsAssumed || road.Item.MayRise)
            .SelectMany(road => nodesOf[road.Index].Zip(nodesOf[road.Index].Skip(1)));
        var bothWays = links.SelectMany(link => new[] { link, (First: link.Second, Second: link.First) });
        var neighbours = bothWays.ToLookup(link => link.First, link => link.Second);

        // The least, over all seeds, of the seed's value plus what a ramp gains on the way from it.
        double[] Envelope(IEnumerable<(int Node, double Value)> seeds)
        {
            var least = Enumerable.Repeat(double.PositiveInfinity, nodes.Count).ToArray();
            var queue = new PriorityQueue<int, double>(seeds);
            while (queue.TryDequeue(out var node, out var value))
            {
                if (value >= least[node])
                    continue;
                least[node] = value;
                queue.EnqueueRange(
                    neighbours[node]
                        .Select(next => (next, value + RampGradient * nodes[node].DistanceTo(nodes[next])))
                        .Where(step => step.Item2 < least[step.next])
                );
            }
            return least;
        }

        var up = Envelope(vertices.Select(vertex => (vertex.Node, Max(vertex.HeightM, 0))));
        var down = Envelope(vertices.Select(vertex => (vertex.Node, Max(-vertex.HeightM, 0))));
        LevelBetweenJunctions(up, neighbours);
        var placesOf = crossings.ToLookup(crossing => crossing.Bridge, crossing => crossing.Place);
        var statedHigh = vertices
            .Where(vertex => !vertex.Road.HeightIsAssumed && vertex.HeightM > 0)
            .Select(vertex => (vertex.Node, -vertex.HeightM));
        var overStreets = vertices
            .Where(vertex =>
                placesOf[vertex.Road.Origin].Any(place => place.DistanceTo(nodes[vertex.Node]) <= VertexSpacingM)
            )
            .Select(vertex => (vertex.Node, -HeadroomM));
        var lifted = Envelope(statedHigh.Concat(overStreets));
        foreach (var (number, road) in roads.Index().Where(road => road.Item.HeightIsAssumed || road.Item.MayRise))
            heights[number] = Array.ConvertAll(nodesOf[number], node =>
            {
                var raisedM = Max(up[node], -lifted[node]);
                return raisedM > 0 ? raisedM : -down[node];
            });
    }

    // A stretch that leaves a junction and has no room to gain its headroom crosses a stream, or carries a stray tag.
    // Lifting it would put humps in a level street.
    private static void LevelBetweenJunctions(double[] heightsM, ILookup<int, int> neighbours)
    {
        var seen = new HashSet<int>();
        foreach (var start in Enumerable.Range(0, heightsM.Length).Where(node => heightsM[node] > 0 && seen.Add(node)))
        {
            List<int> raised = [start];
            for (var i = 0; i < raised.Count; i++)
                raised.AddRange(neighbours[raised[i]].Where(next => heightsM[next] > 0 && seen.Add(next)));
            var feet = raised.SelectMany(node => neighbours[node]).Where(next => heightsM[next] == 0).ToList();
            if (
                feet.Count > 1
                && feet.Exists(foot => neighbours[foot].Distinct().Count() > 2)
                && raised.Max(node => heightsM[node]) < HeadroomM
            )
                raised.ForEach(node => heightsM[node] = 0);
        }
    }
}
