using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic.Matching;

/// <summary>
/// Snaps counting points to their corridors, and lets each count run along its road until it meets another. Traffic
/// changes at junctions with main roads, so two counts rather meet there, and beyond one a count is doubtful.
/// </summary>
internal sealed class PointSpreader(RoadNetwork network)
{
    // A count runs at most this far from its point, and a main junction counts as so much of the way (grade D).
    private const double FarthestM = 5000;
    private const double JunctionM = 1000;

    // A road that comes this near a mark, and does not run alongside, meets it.
    private const double MeetingM = MeasuredLine.MarkSpacingM / 2 + 0.5;

    private readonly Dictionary<int, Mark[]> marksByCourse = [];
    private readonly Dictionary<Mark, int> placesInCourse = [];
    private readonly Dictionary<Mark, Claim> claims = [];
    private readonly PriorityQueue<(Mark Mark, Claim Claim, bool IsInJunction), (double, int)> front = new();
    private int queued;

    /// <summary>Of two points at one place, the later goes first.</summary>
    public Dictionary<Mark, Claim> Spread(IEnumerable<(Count Count, Vec2 Place)> points)
    {
        Dictionary<Mark, Claim> seeds = [];
        foreach (var (count, place) in points)
        {
            if (Snap(count, place) is not var (mark, claim))
                continue;
            var isContested = seeds.TryGetValue(mark, out var earlier) && !earlier.Count.IsSameAs(count);
            seeds[mark] = isContested ? claim with { Doubt = Doubt.OtherCountFits } : claim;
        }
        foreach (var (mark, claim) in seeds)
            Reach(mark, claim, isInJunction: true, 0);
        while (front.TryDequeue(out var next, out var priority))
        {
            if (claims.TryAdd(next.Mark, next.Claim) && !next.Mark.Line.IsRamp)
                GoOn(next.Mark, next.Claim, next.IsInJunction, priority.Item1);
        }
        return claims;
    }

    private static bool AreOneRoad(Mark mark, RoadLine other) =>
        mark.Line.Course == other.Course || Array.Exists(mark.Flanks, flank => flank.Line.Course == other.Course);

    private (Mark, Claim)? Snap(Count count, Vec2 place)
    {
        // A counter stands beside the road, so distance counts from the kerb.
        var candidates =
            from foot in network.Near(place, Fit.ReachM)
            let distanceM = Max(foot.DistanceM - foot.Line.WidthM / 2, 0)
            let cost = Fit.OfDistance(distanceM) + Fit.OfKind(count, foot.Line)
            where cost < Fit.Unjoined
            orderby cost
            select (Mark: new Mark(foot.Line, foot.Line.MarkAt(foot.ChainageM)), Cost: cost, DistanceM: distanceM);
        if (candidates.ToList() is not [var best, .. var others])
            return null;
        var hasRival = others.Exists(other =>
            other.Cost < best.Cost + Fit.ClearMargin && !AreOneRoad(best.Mark, other.Mark.Line)
        );
        var doubt = hasRival ? Doubt.OtherRoadFits : Fit.DoubtOf(count, best.Mark.Line, best.DistanceM);
        return (best.Mark, new Claim(count, Sourcing.Point) { Doubt = doubt });
    }

    private void Reach(Mark mark, Claim claim, bool isInJunction, double distanceM)
    {
        if (distanceM <= FarthestM && !claims.ContainsKey(mark))
            front.Enqueue((mark, claim, isInJunction), (distanceM, queued++));
    }

    private void GoOn(Mark mark, Claim claim, bool wasInJunction, double distanceM)
    {
        foreach (var flank in mark.Flanks.Where(flank => flank.Role != Role.Frontage))
            Reach(flank.Mark, claim, wasInJunction, distanceM + MeasuredLine.MarkSpacingM / 2);
        var isInJunction = MeetsMainRoad(mark);
        var onwardM = distanceM + mark.Line.MarkLengthM;
        if (isInJunction && !wasInJunction)
        {
            onwardM += JunctionM;
            if (claim.Doubt == Doubt.None)
                claim = claim with { Doubt = Doubt.BeyondJunction };
        }
        foreach (var next in Neighbours(mark))
            Reach(next, claim, isInJunction, onwardM);
    }

    /// <summary>A trunk road, or one of at least this road's class. An expressway meets only its like.</summary>
    private bool MeetsMainRoad(Mark mark)
    {
        var own = mark.Line;
        return network
            .Near(mark.Place, MeetingM)
            .Exists(foot =>
                foot.Line.Level == own.Level
                && (foot.Line.IsTrunk || foot.Line.Class == own.Class || foot.Line.Class < own.Class)
                && (foot.Line.Class == RoadClass.Expressway) == (own.Class == RoadClass.Expressway)
                && !AreOneRoad(mark, foot.Line)
                && Abs(foot.Line.DirectionAt(foot.ChainageM).Dot(mark.Along)) < RoadNetwork.AlongsideCosine
            );
    }

    private IEnumerable<Mark> Neighbours(Mark mark)
    {
        if (!marksByCourse.TryGetValue(mark.Line.Course, out var marks))
        {
            marks = network.Courses[mark.Line.Course].Marks();
            marksByCourse[mark.Line.Course] = marks;
            foreach (var (place, member) in marks.Index())
                placesInCourse[member] = place;
        }
        var own = placesInCourse[mark];
        if (own > 0)
            yield return marks[own - 1];
        if (own < marks.Length - 1)
            yield return marks[own + 1];
    }
}
