using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using NetTopologySuite.Operation.Union;
using NetTopologySuite.Simplify;

namespace NoiseMap.Mapping.Planar;

/// <summary>The polygon operations that NetTopologySuite does for us. Results hold valid polygons only.</summary>
internal static class Overlay
{
    private const int MostVerticesCheckedByHand = 40;

    /// <summary>
    /// The polygon as it is where it is valid, and else what <see cref="GeometryFixer"/> makes of it, which may be
    /// nothing.
    /// </summary>
    public static Region[] Repair(Vec2[][] closedRings, out bool changed)
    {
        var polygon = ToPolygon(closedRings);
        changed = !polygon.IsValid;
        return changed ? ToRegions(GeometryFixer.Fix(polygon)) : [new Region(closedRings)];
    }

    public static Region[] Subtract(Region region, IEnumerable<Region> cutters)
    {
        var cut = OverlayNGRobust.Union(cutters.Select(cutter => (Geometry)ToPolygon(cutter.Rings)).ToList());
        return cut is null
            ? [region]
            : ToRegions(OverlayNGRobust.Overlay(ToPolygon(region.Rings), cut, SpatialFunction.Difference));
    }

    public static Region[] Union(IEnumerable<Region> regions) =>
        OverlayNGRobust.Union(regions.Select(region => (Geometry)ToPolygon(region.Rings)).ToList()) is { } union
            ? ToRegions(union)
            : [];

    /// <summary>The union, with gaps up to a width closed, and without the vertices that only the cuts had.</summary>
    public static Region[] Weld(IEnumerable<Region> regions, double gapM)
    {
        var mitred = new BufferParameters { JoinStyle = JoinStyle.Mitre };
        var all = new GeometryCollection([.. regions.Select(region => ToPolygon(region.Rings))]);
        var closed = all.Buffer(gapM / 2, mitred).Buffer(-gapM / 2, mitred);
        return ToRegions(TopologyPreservingSimplifier.Simplify(closed, gapM / 5));
    }

    public static Region[] Around(Vec2[] line, double distanceM) => ToRegions(ToLine(line).Buffer(distanceM));

    /// <summary>The faces between lines, which may cross each other.</summary>
    public static IEnumerable<Region> EnclosedBy(IEnumerable<Vec2[]> lines)
    {
        var polygonizer = new Polygonizer();
        polygonizer.Add(UnaryUnionOp.Union(lines.Select(line => (Geometry)ToLine(line)).ToList()));
        return polygonizer.GetPolygons().SelectMany(ToRegions);
    }

    public static Vec2 PointInside(Region region)
    {
        var point = ToPolygon(region.Rings).InteriorPoint;
        return new(point.X, point.Y);
    }

    public static Polygon ToPolygon(Vec2[][] rings) => new(ToRing(rings[0]), [.. rings.Skip(1).Select(ToRing)]);

    public static Vec2[] ToPoints(LineString line) => [.. line.Coordinates.Select(point => new Vec2(point.X, point.Y))];

    private static LinearRing ToRing(Vec2[] ring) => new(ToCoordinates(ring));

    private static LineString ToLine(Vec2[] line) => new(ToCoordinates(line));

    private static Coordinate[] ToCoordinates(Vec2[] points) =>
        Array.ConvertAll(points, point => new Coordinate(point.X, point.Y));

    private static Region[] ToRegions(Geometry geometry) =>
        [
            .. PolygonExtracter
                .GetPolygons(geometry)
                .Cast<Polygon>()
                .Where(polygon => !polygon.IsEmpty)
                .Select(polygon => new Region([ToPoints(polygon.Shell), .. polygon.Holes.Select(ToPoints)])),
        ];

    /// <summary>
    /// True only for a valid ring. Nearly every footprint is a small one, and this spares it the general test.
    /// </summary>
    public static bool IsPlainlySimple(Vec2[] ring)
    {
        var sides = ring.Length - 1;
        if (sides > MostVerticesCheckedByHand)
            return false;
        for (var i = 0; i < sides; i++)
        {
            for (var j = i + 2; j < (i == 0 ? sides - 1 : sides); j++)
            {
                if (
                    !LiesOnOneSide(ring[i], ring[i + 1], ring[j], ring[j + 1])
                    && !LiesOnOneSide(ring[j], ring[j + 1], ring[i], ring[i + 1])
                )
                    return false;
            }
        }
        return Region.SignedArea(ring) != 0;
    }

    private static bool LiesOnOneSide(Vec2 a, Vec2 b, Vec2 p, Vec2 q) =>
        (b - a).Cross(p - a) * (b - a).Cross(q - a) > 1e-12;
}
