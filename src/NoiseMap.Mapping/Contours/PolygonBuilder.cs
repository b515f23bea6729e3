using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using static NoiseMap.Mapping.Contours.EdgeLinker;

namespace NoiseMap.Mapping.Contours;

/// <summary>
/// Turns one band's linked edges into polygons that are valid by the OGC's rules. Its lists serve band after band.
/// </summary>
internal sealed class PolygonBuilder(CellWindow window, EdgeLinker edges)
{
    private const int NotPassed = -2;

    private readonly List<Vec2> points = [];
    private readonly List<Ring> rings = [];
    private readonly List<int> path = [];
    private readonly List<int> crossed = [];
    private readonly List<List<int>> shellEdgesByRow = [];
    private int[] ringOf = [];
    private int[] placeInPath = [];

    /// <summary>Each polygon is made when it is asked for, so that few are alive at once.</summary>
    public IEnumerable<Region> Polygons()
    {
        FindRings();
        AssignHoles();
        List<Vec2[]> polygon = [];
        for (var shell = 0; shell < rings.Count; shell++)
        {
            if (rings[shell].Area <= 0)
                continue;
            polygon.Clear();
            for (var ring = shell; ring != None; ring = rings[ring].NextInPolygon)
                polygon.Add(
                    CollectionsMarshal.AsSpan(points).Slice(rings[ring].FirstPoint, rings[ring].PointCount).ToArray()
                );
            yield return new Region(polygon.ToArray());
        }
    }

    // A ring that comes to a corner twice is cut there into a shell and a hole, or two holes.
    private void FindRings()
    {
        MakeRoom(ref ringOf, edges.Count);
        MakeRoom(ref placeInPath, edges.Count);
        Array.Fill(placeInPath, NotPassed, 0, edges.Count);
        points.Clear();
        rings.Clear();
        for (var start = 0; start < edges.Count; start++)
        {
            for (var edge = start; placeInPath[edge] == NotPassed; edge = edges.Next(edge))
            {
                var twin = edges.Twin(edge);
                if (twin is not None && placeInPath[twin] >= 0)
                    TakeRing(placeInPath[twin]);
                placeInPath[edge] = path.Count;
                path.Add(edge);
            }
            if (path.Count > 0)
                TakeRing(0);
        }
    }

    private void TakeRing(int start)
    {
        var first = points.Count;
        for (var i = start; i < path.Count; i++)
        {
            ringOf[path[i]] = rings.Count;
            placeInPath[path[i]] = None;
            if (!window.IsNeedless(edges[path[i]].From))
                points.Add(edges.Start(path[i]));
        }
        points.Add(points[first]);
        rings.Add(
            new Ring(
                first,
                points.Count - first,
                path[start],
                Region.SignedArea(CollectionsMarshal.AsSpan(points)[first..])
            )
            {
                NextInPolygon = None,
            }
        );
        path.RemoveRange(start, path.Count - start);
    }

    private void AssignHoles()
    {
        var all = CollectionsMarshal.AsSpan(rings);
        shellEdgesByRow.ForEach(row => row.Clear());
        while (shellEdgesByRow.Count < window.Rows)
            shellEdgesByRow.Add([]);
        for (var edge = 0; edge < edges.Count; edge++)
        {
            if (all[ringOf[edge]].Area > 0 && edges.Start(edge).Y != edges.Start(edges.Next(edge)).Y)
                shellEdgesByRow[RowOf(edge)].Add(edge);
        }
        for (var hole = 0; hole < all.Length; hole++)
        {
            if (all[hole].Area > 0)
                continue;
            ref var shell = ref all[ShellAround(all[hole].FirstEdge, all)];
            all[hole].NextInPolygon = shell.NextInPolygon;
            shell.NextInPolygon = hole;
        }
    }

    private int RowOf(int edge) => Min(edges[edge].From.Y, edges[edge].To.Y) / 2;

    // Rings share vertices but never an edge, and the smallest shell round a hole is its own. A ray to the west meets
    // only edges of its own row of squares.
    private int ShellAround(int holeEdge, Span<Ring> all)
    {
        var probe = Vec2.Lerp(edges.Start(holeEdge), edges.Start(edges.Next(holeEdge)), 0.5);
        crossed.Clear();
        foreach (var edge in shellEdgesByRow[RowOf(holeEdge)])
        {
            var a = edges.Start(edge);
            var b = edges.Start(edges.Next(edge));
            if (a.Y > probe.Y != b.Y > probe.Y && a.X + (probe.Y - a.Y) / (b.Y - a.Y) * (b.X - a.X) < probe.X)
            {
                all[ringOf[edge]].IsCrossedOddly ^= true;
                crossed.Add(ringOf[edge]);
            }
        }
        var smallest = None;
        foreach (var ring in crossed)
        {
            if (all[ring].IsCrossedOddly && (smallest == None || all[ring].Area < all[smallest].Area))
                smallest = ring;
            all[ring].IsCrossedOddly = false;
        }
        return smallest;
    }

    /// <summary>A shell has a positive area, and heads a chain of its holes.</summary>
    private record struct Ring(int FirstPoint, int PointCount, int FirstEdge, double Area)
    {
        public int NextInPolygon { get; set; }

        public bool IsCrossedOddly { get; set; }
    }
}
