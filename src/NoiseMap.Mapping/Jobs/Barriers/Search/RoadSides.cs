using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// The lines on which a wall stands beside a road: on its edge, also on a bank or a deck, and in a cut at the top of
/// the slope.
/// </summary>
internal static class RoadSides
{
    // A wall stands this far behind a cut's brow, so that rounding never drops it into the cut (grade D).
    private const double BehindBrowM = 0.1;

    // A wall is on another road's carriageway only if it lies farther inside than this.
    private const double JoinedWithinM = 0.05;
    private const double SameLevelM = DeckScreens.SameLevelM;

    // A lower base is none.
    private const double LowestBaseM = 0.05;

    public static List<WallLine> Of(NoiseScene scene, Func<Road, bool> isChosen, RoadSide side, NoticeLog log)
    {
        List<WallLine> lines = [];
        foreach (
            var street in scene
                .Sources.OpenSpans.Where(open => isChosen(open.Span.Road))
                .GroupBy(open => open.Chain, open => open.Span)
                .OrderBy(street => street.Min(span => span.Road.Origin.Number))
        )
        {
            var isForward = RunsAsDrawn(street.MinBy(span => span.Road.Origin.Number)!);
            if (
                side is RoadSide.Left or RoadSide.Right
                && street.FirstOrDefault(span => RunsAsDrawn(span) != isForward) is { } contrary
            )
                log.Add(Messages.BarrierRoadDrawnBothWays, contrary.Road.Origin);
            var drawnLeft = isForward ? 1 : -1;
            var left = street.Aggregate(default(Vec2), (sum, span) => sum + (span.To.Point - span.From.Point).Left);
            int[] signs = side switch
            {
                RoadSide.Both => [drawnLeft, -drawnLeft],
                RoadSide.Left => [drawnLeft],
                RoadSide.Right => [-drawnLeft],
                _ => [Facing(side, left, street.First().Road)],
            };
            foreach (var sign in signs)
                lines.AddRange(
                    Join(
                        (isForward ? street : street.Reverse()).Select(span =>
                            Edge(span, sign, isForward, scene.Obstacles.Relief)
                        )
                    )
                );
        }
        return lines;
    }

    /// <summary>
    /// Tells whether a wall's foot would stand on a carriageway of its own level. Roads without traffic need their way
    /// too.
    /// </summary>
    public static Func<Spot, bool> OnCarriageway(IEnumerable<Road> roads)
    {
        (Road Road, Vec2 From, Vec2 To)[] segments =
        [
            .. roads
                .Where(road => road.Structure != Structure.Tunnel)
                .SelectMany(road => road.Line.Zip(road.Line.Skip(1), (from, to) => (road, from, to))),
        ];
        var index = new BoxIndex(
            segments.Select(segment => Box.Around(segment.From, segment.To).Grow(segment.Road.WidthM)),
            cellM: 50
        );
        return foot =>
            index
                .At(foot.Plan)
                .ToArray()
                .Select(i => segments[i])
                .Any(segment =>
                    foot.Plan.DistanceTo(segment.From, segment.To) < segment.Road.WidthM / 2 - JoinedWithinM
                    && IsAtLevel(segment.Road, foot.Z)
                );
    }

    private static bool IsAtLevel(Road road, double baseM)
    {
        var (startM, endM) = (road.HeightM, road.EndHeightM ?? road.HeightM);
        return (
            road is { Structure: Structure.Viaduct, HeightIsAssumed: true }
                ? baseM >= SameLevelM
                : baseM > Min(startM, endM) - SameLevelM && baseM < Max(startM, endM) + SameLevelM
        );
    }

    private static int Facing(RoadSide side, Vec2 left, Road road)
    {
        const double leastCosine = 0.1;
        var cosine = left.Unit.Dot(
            side switch
            {
                RoadSide.North => new(0, 1),
                RoadSide.East => new(1, 0),
                RoadSide.South => new(0, -1),
                _ => new(-1, 0),
            }
        );
        if (Abs(cosine) >= leastCosine)
            return Sign(cosine);
        throw Messages.NoSuchSide(road.Origin);
    }

    private static bool RunsAsDrawn(Span span)
    {
        var middle = Vec2.Lerp(span.From.Point, span.To.Point, 0.5);
        var line = span.Road.Line;
        var nearest = Enumerable.Range(1, line.Length - 1).MinBy(i => middle.DistanceTo(line[i - 1], line[i]));
        return (line[nearest] - line[nearest - 1]).Dot(span.To.Point - span.From.Point) > 0;
    }

    private static (Spot From, Spot To) Edge(Span span, int sign, bool isForward, Relief relief)
    {
        Spot Foot(Station station)
        {
            if (span.Section.Structure == Structure.Cut)
                return new Spot(relief.Foot(span, station, sign).Plan + station.Mitre * (sign * BehindBrowM), 0);
            var place = station.Offset(sign * span.Section.EdgeM);
            var baseM = span.Section.Structure == Structure.AtGrade ? 0 : station.ElevationM - relief.NaturalAt(place);
            return new Spot(place, baseM >= LowestBaseM ? baseM : 0);
        }

        return isForward ? (Foot(span.From), Foot(span.To)) : (Foot(span.To), Foot(span.From));
    }

    // Where the road widens, the wall steps sideways and stays closed.
    private static IEnumerable<WallLine> Join(IEnumerable<(Spot From, Spot To)> edges)
    {
        const double widestStepM = 5;
        List<List<Spot>> lines = [];
        foreach (var (from, to) in edges)
        {
            var gapM = lines.Count == 0 ? double.PositiveInfinity : lines[^1][^1].Plan.DistanceTo(from.Plan);
            if (gapM > widestStepM || Abs(lines[^1][^1].Z - from.Z) > SameLevelM / 2)
                lines.Add([from]);
            else if (gapM > JoinedWithinM)
                lines[^1].Add(from);
            if (lines[^1][^1].Plan.DistanceTo(to.Plan) > JoinedWithinM)
                lines[^1].Add(to);
        }
        return lines
            .Where(line => line.Count > 1)
            .Select(line => new WallLine([.. line.Select(foot => foot.Plan)], [.. line.Select(foot => foot.Z)])
            {
                FollowsRoad = true,
            });
    }
}
