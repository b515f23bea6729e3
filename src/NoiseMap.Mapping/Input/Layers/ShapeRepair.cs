using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>
/// Takes from a feature the valid lines or polygons that its layer needs. What is repaired or skipped is counted.
/// </summary>
internal static class ShapeRepair
{
    // Ends this near each other close a ring.
    private const double SameVertexM = 0.001;

    // A smaller polygon, or one narrower on average than the width below, is a slip of the digitiser.
    private const double SliverM2 = 0.25;
    private const double SliverWidthM = 0.05;

    private static readonly NoticeKind WrongKind = NoticeKind.Warning(
        "geometry_of_other_kind",
        "Geometry of a kind that its layer does not take (points, lines or polygons) was skipped.",
        "レイヤに合わない種類の図形（点・線・面）を除外しました。"
    );

    private static readonly NoticeKind Degenerate = NoticeKind.Warning(
        "geometry_degenerate",
        "Lines without length, and polygons that are mere slivers, were skipped.",
        "長さのない線、面積のほとんどない面を除外しました。"
    );

    private static readonly NoticeKind Repaired = NoticeKind.Warning(
        "geometry_repaired",
        "Polygons that were unclosed, or crossed or overlapped themselves, were repaired.",
        "閉じていない面、自己交差している面を修復しました。"
    );

    public static Vec2[] Points(Feature feature, NoticeLog log)
    {
        if (feature.Shape.Lines.Length + feature.Shape.Polygons.Length > 0)
            log.Add(WrongKind, feature.Origin);
        return feature.Shape.Points;
    }

    public static List<RawLine> Lines(Feature feature, NoticeLog log)
    {
        var shape = feature.Shape;
        var lines = shape.Lines.Select(WithoutRepeats).Where(line => line.Points.Length > 1).ToList();
        if (shape.Points.Length + shape.Polygons.Length > 0)
            log.Add(WrongKind, feature.Origin);
        if (lines.Count < shape.Lines.Length)
            log.Add(Degenerate, feature.Origin);
        return lines;
    }

    /// <summary>Each feature's polygons, which may be none.</summary>
    public static Region[][] Polygons(IReadOnlyList<Feature> features, Workers workers, NoticeLog log)
    {
        var results = workers.Map(features, feature => Polygons(feature.Shape));
        for (var i = 0; i < results.Length; i++)
        {
            if (results[i].Fault is { } fault)
                log.Add(fault, features[i].Origin);
        }
        return [.. results.Select(result => result.Regions)];
    }

    public static bool IsSliver(Region region) =>
        region.AreaM2 < SliverM2 || 2 * region.AreaM2 < SliverWidthM * Polyline.Length(region.Shell);

    private static (Region[] Regions, NoticeKind? Fault) Polygons(Shape shape)
    {
        if (
            shape is { Points: [], Lines: [], Polygons: [[{ Length: > 3 } ring]] }
            && ring[0] == ring[^1]
            && !HasRepeats(ring)
            && Overlay.IsPlainlySimple(ring)
        )
        {
            var plain = new Region(shape.Polygons[0]);
            if (!IsSliver(plain))
                return ([plain], null);
        }
        // CAD exports draw outlines as closed lines.
        var outlines = Array.FindAll(shape.Lines, line => line.IsClosed);
        var fault = shape.Points.Length > 0 || outlines.Length < shape.Lines.Length ? WrongKind : null;
        List<Region> regions = [];
        foreach (
            var polygon in outlines.Length == 0
                ? shape.Polygons
                : [.. shape.Polygons, .. outlines.Select(line => new[] { line.Points })]
        )
        {
            var rings = Array.ConvertAll(polygon, Closed);
            var changed = false;
            var mended =
                rings[0].Length > 3 ? Overlay.Repair(Array.FindAll(rings, ring => ring.Length > 3), out changed) : [];
            var kept = Array.FindAll(mended, region => !IsSliver(region));
            fault =
                kept.Length == 0 ? Degenerate
                : changed || polygon[0][0] != polygon[0][^1] ? Repaired
                : fault;
            regions.AddRange(kept);
        }
        if (regions.Count < 2)
            return ([.. regions], fault);
        return (Overlay.Union(regions), fault);
    }

    private static Vec2[] Closed(Vec2[] ring)
    {
        var points = WithoutRepeats(new RawLine(ring)).Points;
        if (points.Length < 2 || points[0] == points[^1])
            return points;
        if (points[0].DistanceTo(points[^1]) < SameVertexM)
            return [.. points[..^1], points[0]];
        return [.. points, points[0]];
    }

    private static bool HasRepeats(Vec2[] points)
    {
        for (var i = 1; i < points.Length; i++)
        {
            if (points[i].DistanceTo(points[i - 1]) < SameVertexM)
                return true;
        }
        return false;
    }

    private static RawLine WithoutRepeats(RawLine line)
    {
        if (!HasRepeats(line.Points))
            return line;
        var points = line.Points;
        var kept = new List<int>(line.Points.Length);
        for (var i = 0; i < points.Length; i++)
        {
            if (i == 0 || points[i].DistanceTo(points[kept[^1]]) >= SameVertexM)
                kept.Add(i);
        }
        return new RawLine([.. kept.Select(i => points[i])], line.Z is { } z ? [.. kept.Select(i => z[i])] : null);
    }
}
