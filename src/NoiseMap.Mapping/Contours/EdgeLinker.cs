using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Contours;

/// <summary>Strings directed contour edges into lines, and into polygons that are valid by the OGC's rules.</summary>
internal static class EdgeLinker
{
    public static List<Vec2[]> Lines(List<(Vertex From, Vertex To)> edges, Func<Vertex, Vec2> position)
    {
        var next = edges.ToDictionary();
        var ends = edges.Select(edge => edge.To).ToHashSet();
        List<Vec2[]> lines = [];
        foreach (var (start, _) in edges.Where(edge => !ends.Contains(edge.From)).Concat(edges).Where(edge => next.ContainsKey(edge.From)))
        {
            List<Vec2> points = [position(start)];
            for (var vertex = start; next.Remove(vertex, out vertex);)
                points.Add(position(vertex));
            lines.Add([.. points]);
        }
        return lines;
    }

    /// <summary>The edges have the area on their left.</summary>
    public static List<Region> Polygons(List<(Vertex From, Vertex To)> edges, Func<Vertex, Vec2> position)
    {
        var rings = Rings(edges, position).ToLookup(ring => Region.SignedArea(ring) > 0);
        var shells = rings[true].OrderBy(ring => Region.SignedArea(ring)).Select(ring => new List<Vec2[]> { ring }).ToList();
        var bounds = shells.ConvertAll(shell => Box.Around(shell[0]));
        var index = new BoxIndex(bounds, cellM: shells.Count == 0 ? 1 : 2 * bounds.Average(box => box.Width + box.Height));
        var locators = new IndexedPointInAreaLocator?[shells.Count];

        bool Encloses(int shell, Vec2 point) => bounds[shell].Contains(point) && (shells[shell][0].Length < 200 ? Region.Encloses(shells[shell][0], point)
            : (locators[shell] ??= new(Overlay.ToPolygon([shells[shell][0]]))).Locate(new Coordinate(point.X, point.Y)) == Location.Interior);

        foreach (var hole in rings[false])
        {
            // Rings share vertices but never an edge, and the smallest shell round a hole is its own.
            var probe = Vec2.Lerp(hole[0], hole[1], 0.5);
            shells[index.At(probe).ToArray().First(shell => Encloses(shell, probe))].Add(hole);
        }
        return shells.ConvertAll(polygon => new Region([.. polygon]));
    }

    // Where two cells touch at a corner, two edges leave one vertex. Turning left keeps the cells apart,
    // and a ring that comes to such a corner twice is cut there into a shell and a hole, or two holes.
    private static IEnumerable<Vec2[]> Rings(List<(Vertex From, Vertex To)> edges, Func<Vertex, Vec2> position)
    {
        Dictionary<Vertex, (int First, int Second)> leaving = new(edges.Count);
        foreach (var (i, edge) in edges.Index())
            leaving[edge.From] = leaving.TryGetValue(edge.From, out var other) ? (other.First, i) : (i, -1);
        var used = new bool[edges.Count];
        List<Vertex> path = [];
        Dictionary<Vertex, int> cornersPassed = [];

        Vec2[] TakeRing(int start)
        {
            List<Vec2> ring = [.. path.Skip(start).Where(vertex => !vertex.IsMidSide).Select(position)];
            foreach (var vertex in path.Skip(start))
                cornersPassed.Remove(vertex);
            path.RemoveRange(start, path.Count - start);
            return [.. ring, ring[0]];
        }

        for (var start = 0; start < edges.Count; start++)
        {
            for (var edge = start; !used[edge];)
            {
                var (from, to) = edges[edge];
                used[edge] = true;
                if (cornersPassed.TryGetValue(from, out var earlier))
                    yield return TakeRing(earlier);
                if (leaving[from].Second >= 0)
                    cornersPassed[from] = path.Count;
                path.Add(from);
                var (first, second) = leaving[to];
                edge = second < 0 || (position(to) - position(from)).Cross(position(edges[first].To) - position(to)) > 0 ? first : second;
            }
            if (path.Count > 0)
                yield return TakeRing(0);
        }
    }
}
