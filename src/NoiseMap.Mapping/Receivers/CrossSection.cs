using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Receivers;

/// <summary>A line drawn across a road, and the places on it at given distances from the road's edges.</summary>
internal sealed record CrossSection(
    Vec2 Start,
    Vec2 End,
    Road Road,
    Vec2 RoadPoint,
    Vec2 RoadDirection,
    double RightEdgeM,
    double LeftEdgeM
)
{
    // Parallel roads with no more than this between their edges are one corridor: twin carriageways, or a street under
    // a viaduct.
    private const double MedianM = 6;
    private const double ParallelCosine = 0.9;

    /// <summary>
    /// The section across the busiest open road that the line crosses, or else the nearest one. Null where none is in
    /// reach.
    /// </summary>
    public static CrossSection? Along(RoadSources sources, Vec2 start, Vec2 end, double reachM)
    {
        var near = sources
            .Index.Find(Box.Around(start, end).Grow(reachM))
            .SelectMany(straight => sources.Straights[straight].Spans)
            .Where(span => span.Section.Structure != Structure.Tunnel)
            .ToList();
        var crossed = near.FindAll(span => Polyline.Crosses(start, end, span.From.Point, span.To.Point, out _, out _));
        if (
            (
                crossed.MaxBy(span => span.Section.Traffic.VehiclesPerDay)
                ?? near.MinBy(span =>
                    Min(
                        start.DistanceTo(span.From.Point, span.To.Point),
                        end.DistanceTo(span.From.Point, span.To.Point)
                    )
                )
            )
            is not { } main
        )
            return null;
        var direction = (main.To.Point - main.From.Point).Unit;
        var rightM = -main.Section.EdgeM;
        var leftM = main.Section.EdgeM;
        double OffsetM(Span span) =>
            Polyline.Crosses(start, end, span.From.Point, span.To.Point, out var share, out _)
                ? direction.Cross(Vec2.Lerp(start, end, share) - main.From.Point)
                : 0;

        foreach (
            var span in crossed
                .Where(span =>
                    Abs((span.To.Point - span.From.Point).Unit.Dot(direction)) > ParallelCosine
                    && span.Section.Class != RoadClass.Local
                )
                .OrderBy(span => Abs(OffsetM(span)))
        )
        {
            var fromM = OffsetM(span) - span.Section.EdgeM;
            var toM = OffsetM(span) + span.Section.EdgeM;
            if (fromM < leftM + MedianM && toM > rightM - MedianM)
            {
                rightM = Min(rightM, fromM);
                leftM = Max(leftM, toM);
            }
        }
        return new CrossSection(start, end, main.Road, main.From.Point, direction, rightM, leftM);
    }

    /// <summary>
    /// The places that lie on the line, from its start to its end. A side is named by the end of the line that lies on
    /// it.
    /// </summary>
    public IEnumerable<(string Side, double FromEdgeM, Vec2 Position)> Places(IReadOnlyList<double> distancesM)
    {
        // A point exactly on a wall at the road edge would be on neither side of it.
        const double outsideM = 0.01;
        var startM = RoadDirection.Cross(Start - RoadPoint);
        var endM = RoadDirection.Cross(End - RoadPoint);
        return from toLeft in new[] { true, false }
            from distanceM in distancesM
            let share = ((toLeft ? LeftEdgeM + distanceM + outsideM : RightEdgeM - distanceM - outsideM) - startM)
                / (endM - startM)
            where share is >= -0.001 and <= 1.001
            orderby share
            select (toLeft == startM > endM ? "start" : "end", distanceM, Vec2.Lerp(Start, End, share));
    }
}
