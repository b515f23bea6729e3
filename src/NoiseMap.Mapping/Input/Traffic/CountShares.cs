using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>
/// What a mark of a road gets: a count or none, its share of the road's traffic, and its share of the road's lanes.
/// </summary>
internal readonly record struct Allotment(Claim? Claim, double Share, double LaneShare)
{
    public static Allotment Whole { get; } = new(null, 1, 1);
}

/// <summary>
/// Shares a road's traffic among the lines that lie abreast. Each direction has half, and divides it evenly among its
/// carriageways. A ramp or a frontage road gets a quarter of what one of those gets. The shares at any cut add up to 1.
/// </summary>
internal sealed class CountShares
{
    // One-way lines lead against each other where they differ by more than 135°.
    private const double OpposedCosine = -0.7;

    private readonly Dictionary<RoadLine, Claim?[]> claims;
    private readonly bool assumesTraffic;
    private readonly Dictionary<Count, Spread> spreads;
    private readonly HashSet<RoadLine> withTwins;

    public CountShares(Dictionary<RoadLine, Claim?[]> claims, bool assumesTraffic)
    {
        this.claims = claims;
        this.assumesTraffic = assumesTraffic;
        withTwins = [.. claims.Keys.Where(line => line.HasTwin)];
        var linesByCount =
            from entry in claims
            from count in entry.Value.OfType<Claim>().Select(claim => claim.Count).Distinct()
            group entry.Key by count;
        spreads = linesByCount.ToDictionary(lines => lines.Key, lines => SpreadOf(lines.Key, [.. lines]));
    }

    /// <summary>For each line of the course that does not simply keep what it has.</summary>
    public IEnumerable<(RoadLine Line, Allotment[] ByMark)> Along(Course course)
    {
        if (!course.Lines.Any(part => claims.ContainsKey(part.Line) || MayShare(part.Line)))
            return [];
        var marks = course.Marks();
        var allotments = Array.ConvertAll(marks, At);
        var kinds = Array.ConvertAll(marks, mark => (ClaimAt(mark), mark.Line.Heading == 0, OwnerOf(mark)));
        foreach (var stretch in Stretches.Of(marks, kinds))
            Stretches.Tidy(marks.AsSpan(stretch.First..stretch.End), allotments.AsSpan(stretch.First..stretch.End));
        return from entry in marks.Zip(allotments)
            group entry by entry.First.Line into line
            select (line.Key, line.OrderBy(entry => entry.First.Number).Select(entry => entry.Second).ToArray());
    }

    /// <summary>The share of a line, given its weight and those of the lines abreast.</summary>
    private static double ShareOf(
        int heading,
        double weight,
        List<(int Heading, double Weight)> others,
        bool hasOtherWay
    )
    {
        double Of(int direction)
        {
            if (heading == -direction)
                return 0;
            var carriers = others
                .Append((Heading: heading, Weight: weight))
                .Where(line => line.Heading != -direction)
                .ToList();
            // A ramp that has left its carriageway is still no more than a ramp.
            var missing = carriers.Exists(line => line.Weight == 1) ? 0 : 1;
            return weight / (carriers.Sum(line => line.Weight) + missing);
        }

        var isOneWayRoad = heading != 0 && !hasOtherWay && others.TrueForAll(line => line.Heading == heading);
        return Round((Of(1) + Of(-1)) / (isOneWayRoad ? 1 : 2), 6);
    }

    private static bool LeadAgainstEachOther(List<RoadLine> lines)
    {
        // A few directions stand for all, so that a long route is not compared line by line.
        var leads = lines
            .Where(line => line.Heading != 0 && !line.IsRoundabout && !line.IsRamp && line.Points[0] != line.Points[^1])
            .Select(line => (line.Leg, Lead: (line.Points[^1] - line.Points[0]).Unit * line.Heading))
            .GroupBy(line => (int)Floor(4 * Atan2(line.Lead.Y, line.Lead.X)))
            .SelectMany(alike => alike.DistinctBy(line => line.Leg).Take(2))
            .ToList();
        return leads.Exists(one =>
            leads.Exists(other => one.Leg != other.Leg && one.Lead.Dot(other.Lead) < OpposedCosine)
        );
    }

    private static bool HaveOneCount(Feature one, Feature other) =>
        one == other
        || (
            RoadFields.HasCensusTotals(one.Values)
            && Array.TrueForAll(TrafficFields.Volumes, field => one.Values[field] == other.Values[field])
        );

    // Assumed traffic on a one-way line is that of one direction already.
    private bool MayShare(RoadLine line) =>
        line.Flanks is not null && ((assumesTraffic && line.Heading == 0) || line.HasOwnTraffic);

    private Claim? ClaimAt(Mark mark) => claims.GetValueOrDefault(mark.Line)?[mark.Number];

    /// <summary>The feature whose own traffic a mark has, if it has any.</summary>
    private Feature? OwnerOf(Mark mark) =>
        ClaimAt(mark)?.Count.Counted is null && mark.Line.HasOwnTraffic ? mark.Line.Feature : null;

    private Spread SpreadOf(Count count, List<RoadLine> lines)
    {
        var own = lines.SelectMany(line => line.AllMarks).Where(mark => ClaimAt(mark)?.Count == count).ToList();
        var isPlaced = own.Exists(mark => ClaimAt(mark)!.How != Sourcing.Key);
        var isDivided = own.Exists(mark =>
            Array.Exists(mark.Flanks, flank => flank.Role == Role.Carriageway && ClaimAt(flank.Mark)?.Count == count)
        );
        var mainLines = lines.FindAll(line => !line.IsRamp);
        return new Spread(
            IsOfWholeRoad: isPlaced || isDivided || count.IsFromCensus,
            HasOpposedLines: LeadAgainstEachOther(lines),
            HasMainLine: mainLines.Count > 0,
            HasTrunkLine: mainLines.Exists(line => line.IsTrunk)
        );
    }

    private Allotment At(Mark mark)
    {
        var claim = ClaimAt(mark);
        if (claim is not null && (claim.Count.Counted is not null || OwnerOf(mark) is null))
            return OfCount(mark, claim);
        var twins = mark.Flanks.Where(flank => flank.Role == Role.Carriageway);
        if (OwnerOf(mark) is { } owner)
            twins = twins.Where(twin => OwnerOf(twin.Mark) is { } other && HaveOneCount(owner, other));
        else if (!assumesTraffic || mark.Line.Heading != 0 || mark.Line.IsRamp)
            twins = [];
        var share = ShareOf(mark.Line.Heading, 1, [.. twins.Select(twin => (twin.Heading, 1.0))], hasOtherWay: false);
        return new Allotment(claim, share, share);
    }

    private Allotment OfCount(Mark mark, Claim claim)
    {
        var spread = spreads[claim.Count];
        var line = mark.Line;
        if (line.IsRoundabout)
            return new Allotment(claim, 1, 1);

        // Where sections end, those of the two carriageways seldom end abreast. So any count beside this one shares.
        bool Shares(Crossing flank) =>
            ClaimAt(flank.Mark) is { } other
            && (
                other.Count == claim.Count
                || (spread.IsOfWholeRoad && !claim.IsOneDirection && flank.Role == Role.Carriageway)
            );

        List<(int Heading, double Weight)> others =
        [
            .. mark
                .Flanks.Where(Shares)
                .Select(flank => (claim.IsOneDirection ? 0 : flank.Heading, spread.WeightOf(flank.Line))),
        ];
        var heading = claim.IsOneDirection ? 0 : line.Heading;
        var weight = spread.WeightOf(line);
        var hasOtherWay = spread.HasOpposedLines || (spread.IsOfWholeRoad && (withTwins.Contains(line) || weight < 1));
        var share = ShareOf(heading, weight, others, hasOtherWay);
        var laneShare = weight < 1 ? 0 : ShareOf(heading, 1, others.FindAll(other => other.Weight == 1), hasOtherWay);
        return new Allotment(claim, share, laneShare);
    }

    /// <summary>Which lines one count has come to.</summary>
    private sealed record Spread(bool IsOfWholeRoad, bool HasOpposedLines, bool HasMainLine, bool HasTrunkLine)
    {
        public double WeightOf(RoadLine line)
        {
            var isLesser = (line.IsRamp && HasMainLine) || (line.Class == RoadClass.Local && HasTrunkLine);
            return isLesser ? RoadTraffic.LinkShare : 1;
        }
    }
}
