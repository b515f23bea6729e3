using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// The lines on which a wall stands beside a road: on its edge, also on a bank or a deck, and in a cut at the top of
/// the slope. A divided road has its edges outside its outer carriageways.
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

    public static List<WallLine> Of(
        NoiseScene scene,
        Corridors corridors,
        Func<Road, bool> isChosen,
        RoadSide side,
        NoticeLog log
    )
    {
        var streets = scene.Sources.OpenSpans.GroupBy(open => open.Chain, open => open.Span).ToList();
        var chosen = streets
            .Select(street => (street.Key, Spans: street.Where(span => isChosen(span.Road)).ToList()))
            .Where(street => street.Spans.Count > 0)
            .OrderBy(street => street.Spans.Min(span => span.Road.Origin.Number));
        var edges = new OuterEdges(corridors, streets.SelectMany(street => street));
        List<(int Street, int Sign, bool IsForward)> sides = [];
        foreach (var (street, spans) in chosen)
        {
            var isForward = RunsAsDrawn(spans.MinBy(span => span.Road.Origin.Number)!);
            var contrary = spans.Find(span => RunsAsDrawn(span) != isForward);
            if (side is RoadSide.Left or RoadSide.Right && contrary is not null)
                log.Add(Messages.BarrierRoadDrawnBothWays, contrary.Road.Origin);
            foreach (var sign in SignsOf(side, spans, isForward))
            {
                spans.ForEach(span => edges.Want(span, sign));
                sides.Add((street, sign, isForward));
            }
        }
        var taken =
            from street in streets
            where street.Any(edges.MayTakeOver)
            from sign in new[] { 1, -1 }
            where !sides.Exists(known => (known.Street, known.Sign) == (street.Key, sign))
            select (street.Key, sign, RunsAsDrawn(street.First()));
        var spansOf = streets.ToDictionary(street => street.Key);
        List<WallLine> lines = [];
        foreach (var (street, sign, isForward) in sides.Concat(taken))
        {
            var feet = spansOf[street]
                .SelectMany(span => Feet(span, sign, edges.PartsOf(span, sign), scene.Obstacles.Relief));
            lines.AddRange(Join(isForward ? feet : feet.Reverse().Select(ends => (ends.To, ends.From))));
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

    private static int[] SignsOf(RoadSide side, List<Span> street, bool isForward)
    {
        var drawnLeft = isForward ? 1 : -1;
        var left = street.Aggregate(default(Vec2), (sum, span) => sum + (span.To.Point - span.From.Point).Left);
        return side switch
        {
            RoadSide.Both => [drawnLeft, -drawnLeft],
            RoadSide.Left => [drawnLeft],
            RoadSide.Right => [-drawnLeft],
            _ => [Facing(side, left, street[0].Road)],
        };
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

    private static IEnumerable<(Spot From, Spot To)> Feet(
        Span span,
        int sign,
        List<(double From, double To)> parts,
        Relief relief
    )
    {
        Spot Foot(Station station)
        {
            if (span.Section.Structure == Structure.Cut)
                return new Spot(relief.Foot(span, station, sign).Plan + station.Mitre * (sign * BehindBrowM), 0);
            var place = station.Offset(sign * span.Section.EdgeM);
            var baseM = span.Section.Structure == Structure.AtGrade ? 0 : station.ElevationM - relief.NaturalAt(place);
            return new Spot(place, baseM >= LowestBaseM ? baseM : 0);
        }

        Spot At(double share)
        {
            if (share is 0 or 1)
                return Foot(share == 0 ? span.From : span.To);
            var first = Foot(span.From);
            var last = Foot(span.To);
            return new Spot(Vec2.Lerp(first.Plan, last.Plan, share), double.Lerp(first.Z, last.Z, share));
        }

        return parts.Select(part => (At(part.From), At(part.To)));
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
