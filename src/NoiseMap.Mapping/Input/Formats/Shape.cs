using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Formats;

internal enum GeometryKind
{
    None,
    Points,
    Lines,
    Polygons,
}

/// <summary>The vertices of a line, and their Z where the file has one.</summary>
internal sealed record RawLine(Vec2[] Points, double[]? Z = null)
{
    public bool IsClosed => Points.Length > 3 && Points[0] == Points[^1];
}

/// <summary>A feature's geometry just as its file has it: any mix of parts, unclosed, invalid or empty.</summary>
internal sealed record Shape(Vec2[] Points, RawLine[] Lines, Vec2[][][] Polygons)
{
    public static Shape Empty { get; } = new([], [], []);

    /// <summary>
    /// Whether a point had a Z other than 0, which programs write for none. The Z itself is not kept.
    /// </summary>
    public bool HasPointZ { get; init; }

    public IEnumerable<Vec2[]> Parts =>
        Polygons.SelectMany(rings => rings).Concat(Lines.Select(line => line.Points)).Append(Points);

    /// <summary>
    /// Moves every vertex in place, if asked, and measures the result. It runs for every building of a city, so it
    /// allocates nothing.
    /// </summary>
    public (Box Bounds, long Vertices) Measure(Func<Vec2, Vec2>? move = null)
    {
        var bounds = Box.Empty;
        var vertices = 0L;
        void Visit(Vec2[] part)
        {
            for (var i = 0; move is not null && i < part.Length; i++)
                part[i] = move(part[i]);
            bounds = bounds.Union(Box.Around(part));
            vertices += part.Length;
        }

        Visit(Points);
        foreach (var line in Lines)
            Visit(line.Points);
        foreach (var rings in Polygons)
        {
            foreach (var ring in rings)
                Visit(ring);
        }
        return (bounds, vertices);
    }

    /// <summary>A closed line will do for a polygon.</summary>
    public bool Has(GeometryKind kind) =>
        kind switch
        {
            GeometryKind.Points => Points.Length > 0,
            GeometryKind.Lines => Lines.Length > 0,
            _ => Polygons.Length > 0 || (Lines.Length > 0 && Array.TrueForAll(Lines, line => line.IsClosed)),
        };

    public static Shape Point(Vec2 point, double z = 0) => new([point], [], []) { HasPointZ = Abs(z) > 0 };

    public static Shape Line(Vec2[] points, double[]? z = null) => new([], [new RawLine(points, z)], []);

    public static Shape Polygon(params Vec2[][] rings) => new([], [], [rings]);

    public static Shape Collect(IEnumerable<Shape> shapes)
    {
        var all = shapes.ToList();
        return all.Count == 1
            ? all[0]
            : new(
                [.. all.SelectMany(shape => shape.Points)],
                [.. all.SelectMany(shape => shape.Lines)],
                [.. all.SelectMany(shape => shape.Polygons)]
            )
            {
                HasPointZ = all.Exists(shape => shape.HasPointZ),
            };
    }

    /// <summary>
    /// Loose rings as polygons: one that lies inside an odd number of others is a hole, whichever way it runs.
    /// </summary>
    public static Shape FromRings(IEnumerable<Vec2[]> rings)
    {
        List<(Vec2[] Ring, Box Bounds, List<Vec2[]>? Polygon)> placed = [];
        foreach (
            var ring in rings.Where(ring => ring.Length > 0).OrderByDescending(ring => Abs(Region.SignedArea(ring)))
        )
        {
            var bounds = Box.Around(ring);
            var parent = placed.FindLast(outer =>
                outer.Bounds.Union(bounds) == outer.Bounds && MostlyInside(ring, outer.Ring)
            );
            parent.Polygon?.Add(ring);
            placed.Add((ring, bounds, parent.Polygon is null ? [ring] : null));
        }
        return new(
            [],
            [],
            [.. placed.Where(entry => entry.Polygon is not null).Select(entry => entry.Polygon!.ToArray())]
        );
    }

    public static Shape From(NetTopologySuite.Geometries.Geometry? geometry) =>
        geometry switch
        {
            null or { IsEmpty: true } => Empty,
            NetTopologySuite.Geometries.Point point => Point(new Vec2(point.X, point.Y), point.Z),
            NetTopologySuite.Geometries.LineString line => Line(
                Overlay.ToPoints(line),
                line.CoordinateSequence.HasZ ? [.. line.Coordinates.Select(point => point.Z)] : null
            ),
            NetTopologySuite.Geometries.Polygon polygon => Polygon([
                Overlay.ToPoints(polygon.Shell),
                .. polygon.Holes.Select(Overlay.ToPoints),
            ]),
            _ => Collect(((NetTopologySuite.Geometries.GeometryCollection)geometry).Geometries.Select(From)),
        };

    // A hole may touch its shell, so no single vertex can tell.
    private static bool MostlyInside(Vec2[] ring, Vec2[] outer)
    {
        var samples = Min(Max(ring.Length - 1, 1), 7);
        return 2
                * Enumerable.Range(0, samples).Count(i => Region.Encloses(outer, ring[i * (ring.Length - 1) / samples]))
            > samples;
    }
}
