using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// The surfaces of the roads at grade, which are smooth and level from side to side where terrain is not.
/// </summary>
internal sealed class RoadSurfaces
{
    private readonly Span[] spans;
    private readonly BoxIndex index;

    public RoadSurfaces(RoadSources sources)
    {
        spans = [.. sources.OpenSpans.Select(open => open.Span).Where(IsAtGrade)];
        index = new BoxIndex(spans.Select(span => Box.Around(Corners(span))), cellM: 20);
    }

    /// <summary>Null off any such road. Where several overlap, the one whose centreline is nearest counts.</summary>
    public double? ElevationAt(Vec2 point)
    {
        double? elevationM = null;
        var nearestM = double.PositiveInfinity;
        foreach (var i in index.At(point))
        {
            var (from, to, _, section) = spans[i];
            var leftM = (to.Point - from.Point).Unit.Cross(point - from.Point);
            if (Abs(leftM) > section.WidthM / 2 || Abs(leftM) >= nearestM)
                continue;
            var start = from.Offset(leftM);
            var along = to.Offset(leftM) - start;
            var share = (point - start).Dot(along) / along.LengthSquared;
            if (share is not (>= -1e-6 and <= 1 + 1e-6))
                continue;
            elevationM = double.Lerp(from.ElevationM, to.ElevationM, share);
            nearestM = Abs(leftM);
        }
        return elevationM;
    }

    private static bool IsAtGrade(Span span) => span.Section.Structure == Structure.AtGrade;

    private static Vec2[] Corners(Span span)
    {
        var halfM = span.Section.WidthM / 2;
        return [span.From.Offset(halfM), span.From.Offset(-halfM), span.To.Offset(-halfM), span.To.Offset(halfM)];
    }
}
