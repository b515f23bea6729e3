using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Contours;

/// <summary>Strings one band's edges into lines, and into polygons that are valid by the OGC's rules. Its arrays are by edge, and serve band after band.</summary>
internal sealed class EdgeLinker(CellWindow window, int mostEdges)
{
    private const int None = -1;

    private readonly Dictionary<int, int> leaving = new(mostEdges);
    private readonly Vec2[] starts = new Vec2[mostEdges];

    // An edge's twin leaves the same vertex, which happens where two cells touch at a corner.
    private readonly int[] next = new int[mostEdges], twin = new int[mostEdges], ringOf = new int[mostEdges], placeInPath = new int[mostEdges];
    private readonly bool[] isPassed = new bool[mostEdges];
    private readonly List<int> path = [];
    private readonly List<Vec2> points = [];
    private List<Edge> edges = [];

    public void Link(List<Edge> bandEdges)
    {
        edges = bandEdges;
        leaving.Clear();
        for (var i = 0; i < edges.Count; i++)
        {
            ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(leaving, edges[i].From.Key, out var isShared);
            if (isShared)
                (twin[first], twin[i]) = (i, first);
            else
                (first, twin[i]) = (i, None);
            starts[i] = window.PositionOf(edges[i].From);
        }
        for (var i = 0; i < edges.Count; i++)
        {
            // Turning left keeps two touching cells apart.
            var first = leaving[edges[i].To.Key];
            next[i] = twin[first] == None || (starts[first] - starts[i]).Cross(window.PositionOf(edges[first].To) - starts[first]) > 0 ? first : twin[first];
        }
    }

    /// <summary>Adds the stretches of the band's outline that follow a break.</summary>
    public void AddLines(int level, List<Isoline> lines)
    {
        bool Follows(int edge) => edges[edge].From.Level == level && edges[edge].To.Level == level;

        void Walk(int edge)
        {
            points.Clear();
            for (; !isPassed[edge] && Follows(edge); edge = next[edge])
            {
                isPassed[edge] = true;
                points.Add(starts[edge]);
            }
            points.Add(starts[edge]);
            lines.Add(new Isoline(window.Breaks[level], points.ToArray()));
        }

        Array.Clear(isPassed, 0, edges.Count);
        // Open lines come first, so that what is left is closed.
        for (var edge = 0; edge < edges.Count; edge++)
        {
            if (!Follows(edge) && Follows(next[edge]))
                Walk(next[edge]);
        }
        for (var edge = 0; edge < edges.Count; edge++)
        {
            if (!isPassed[edge] && Follows(edge))
                Walk(edge);
        }
    }

    public List<Region> Polygons()
    {
        var rings = Rings();
        var byRow = new List<int>?[window.Rows];
        for (var edge = 0; edge < edges.Count; edge++)
        {
            if (rings[ringOf[edge]].IsShell && starts[edge].Y != starts[next[edge]].Y)
                (byRow[RowOf(edge)] ??= []).Add(edge);
        }
        foreach (var ring in rings)
        {
            if (!ring.IsShell)
                (ShellAround(ring, rings, byRow[RowOf(ring.FirstEdge)]!).Holes ??= []).Add(ring.Points);
        }
        List<Region> polygons = [];
        foreach (var ring in rings)
        {
            if (ring.IsShell)
                polygons.Add(ring.Holes is null ? new Region(ring.Points) : new Region([ring.Points, .. ring.Holes]));
        }
        return polygons;
    }

    private int RowOf(int edge) => Min(edges[edge].From.Y, edges[edge].To.Y) / 2;

    // Rings share vertices but never an edge, and the smallest shell round a hole is its own. A ray to the west meets only edges of its own row of squares.
    private Ring ShellAround(Ring hole, List<Ring> rings, List<int> shellEdgesInRow)
    {
        var probe = Vec2.Lerp(starts[hole.FirstEdge], starts[next[hole.FirstEdge]], 0.5);
        path.Clear();
        foreach (var edge in shellEdgesInRow)
        {
            var (a, b) = (starts[edge], starts[next[edge]]);
            if (a.Y > probe.Y != b.Y > probe.Y && a.X + (probe.Y - a.Y) / (b.Y - a.Y) * (b.X - a.X) < probe.X)
            {
                rings[ringOf[edge]].IsCrossedOddly ^= true;
                path.Add(ringOf[edge]);
            }
        }
        Ring? smallest = null;
        foreach (var crossed in path)
        {
            if (rings[crossed].IsCrossedOddly && (smallest is null || rings[crossed].Area < smallest.Area))
                smallest = rings[crossed];
            rings[crossed].IsCrossedOddly = false;
        }
        return smallest!;
    }

    // A ring that comes to a corner twice is cut there into a shell and a hole, or two holes.
    private List<Ring> Rings()
    {
        List<Ring> rings = [];

        void TakeRing(int start)
        {
            points.Clear();
            for (var i = start; i < path.Count; i++)
            {
                (ringOf[path[i]], placeInPath[path[i]]) = (rings.Count, None);
                if (!window.IsNeedless(edges[path[i]].From))
                    points.Add(starts[path[i]]);
            }
            points.Add(points[0]);
            rings.Add(new Ring(points.ToArray(), path[start]));
            path.RemoveRange(start, path.Count - start);
        }

        path.Clear();
        Array.Clear(isPassed, 0, edges.Count);
        for (var start = 0; start < edges.Count; start++)
        {
            for (var edge = start; !isPassed[edge]; edge = next[edge])
            {
                if (twin[edge] != None && isPassed[twin[edge]] && placeInPath[twin[edge]] != None)
                    TakeRing(placeInPath[twin[edge]]);
                (isPassed[edge], placeInPath[edge]) = (true, path.Count);
                path.Add(edge);
            }
            if (path.Count > 0)
                TakeRing(0);
        }
        return rings;
    }

    private sealed class Ring(Vec2[] points, int firstEdge)
    {
        public Vec2[] Points { get; } = points;

        public int FirstEdge => firstEdge;

        public double Area { get; } = Region.SignedArea(points);

        public bool IsShell => Area > 0;

        public List<Vec2[]>? Holes { get; set; }

        public bool IsCrossedOddly { get; set; }
    }
}
