using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using F = NoiseMap.Mapping.Input.Layers.RoadFields;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>Writes a road's allotments into its fields, and cuts it into pieces where they change.</summary>
internal sealed class RoadFiller(NoticeLog log)
{
    // A line that is not one-way states the lanes of both directions. Fewer than these can be only its own.
    private const int FewestDividedLanes = 4;

    private static readonly NoticeKind Replaced = NoticeKind.Assumption(
        "traffic_replaced",
        "A traffic table replaced the traffic in the road's own fields.",
        "道路の属性にある交通量を、交通量の表の値で置き換えました。"
    );

    private static readonly NoticeKind Shared = NoticeKind.Assumption(
        "traffic_shared_by_carriageways",
        "Lines that lie side by side as one road share its traffic, lanes and width: "
            + "each carriageway of a divided road got half.",
        "並行する線を 1 本の道路（上下線など）とみなし、交通量・車線数・幅員を配分しました。上下線は半分ずつです。"
    );

    /// <summary><paramref name="lines"/> are all of the feature's, in order.</summary>
    public List<Feature> Fill(Feature road, IReadOnlyList<RoadLine> lines, Func<RoadLine, Allotment[]?> allotmentsOf)
    {
        List<(RoadLine Line, Stretch<Allotment> Stretch)> pieces =
        [
            .. from line in lines from stretch in StretchesOf(line, allotmentsOf(line)) select (line, stretch),
        ];
        var allotments = pieces.Select(piece => piece.Stretch.Value).Distinct().ToList();
        Note(road, allotments);
        if (allotments.Count <= 1)
        {
            allotments.ForEach(allotment => Fill(road, allotment));
            return [road];
        }
        List<Feature> cut = [];
        var lengthM = lines.Sum(line => line.LengthM);
        var doneM = 0.0;
        foreach (var (line, stretch) in pieces)
        {
            cut.Add(road.Piece(PartOf(line, stretch), doneM / lengthM, (doneM + stretch.LengthM) / lengthM));
            Fill(cut[^1], stretch.Value);
            doneM += stretch.LengthM;
        }
        return cut;
    }

    private static List<Stretch<Allotment>> StretchesOf(RoadLine line, Allotment[]? byMark) =>
        byMark is null
            ? [new(Allotment.Whole, 0, line.Marks, line.LengthM)]
            : Stretches.Of<Allotment>([.. line.AllMarks], byMark);

    private static RawLine PartOf(RoadLine line, Stretch<Allotment> stretch)
    {
        if (stretch.End - stretch.First == line.Marks)
            return new RawLine(line.Points, line.Z);
        var toM = stretch.End == line.Marks ? line.LengthM : stretch.End * line.MarkLengthM;
        var chainages = line.ChainagesBetween(stretch.First * line.MarkLengthM, toM);
        var z = line.Z is { } known ? Array.ConvertAll(chainages, atM => line.ValueAt(known, atM)) : null;
        return new RawLine(Array.ConvertAll(chainages, line.PlaceAt), z);
    }

    private static void Fill(Feature road, Allotment allotment)
    {
        if (allotment == Allotment.Whole)
            return;
        var values = road.Values;
        var (claim, share, laneShare) = allotment;
        road.Source = TrafficSource.None with { Share = share };
        ShareOwnLanes(road, laneShare);
        if (claim is not null)
            FillConditions(values, claim.Count, laneShare);
        if (claim?.Count.Counted is not { } counted)
        {
            foreach (var field in TrafficFields.Volumes)
                values.Set(field, values[field] * share);
            return;
        }
        var own = VolumesOf(counted);
        var opposite = claim.Opposite?.Counted is { } other ? VolumesOf(other) : [];
        foreach (var field in TrafficFields.Volumes)
            values.Set(field, (own.GetValueOrDefault(field) + (opposite.GetValueOrDefault(field) ?? 0)) * share);
        road.Counts = counted.HasCounts ? counted.ToHours() : null;
        road.IsFromCensus = counted.IsFromCensus;
        road.Source = new TrafficSource(claim.How)
        {
            Count = claim.How == Sourcing.Key ? counted.Origin : claim.Count.Entries[0].Origin,
            Share = share,
            IsEstimated = claim.Count.IsEstimated,
            Doubt = claim.Doubt,
        };
    }

    private static void ShareOwnLanes(Feature road, double laneShare)
    {
        var values = road.Values;
        if (laneShare is 0 or 1 || new RoadTags(values).Direction != Direction.Both)
            return;
        if (road.ThroughLanes >= FewestDividedLanes)
            road.ThroughLanes *= laneShare;
        if (values[F.Lanes] is not { } lanes || lanes < FewestDividedLanes)
            return;
        values.Set(F.Lanes, LanesOf(lanes, laneShare));
        values.Set(F.Width, values[F.Width] * laneShare);
    }

    // Shares are rounded, and a third of 6 lanes must still be 2.
    private static double LanesOf(double lanes, double laneShare) => Ceiling(Round(lanes * laneShare, 3));

    private static void FillConditions(Attributes values, Count count, double laneShare)
    {
        foreach (var field in TrafficFields.Conditions.Where(field => values.Own(field) is null or Surfacing.Asphalt))
        {
            // A ramp has none of the road's lanes.
            var isSection = field == F.Lanes || field == F.Width;
            if (count.Stated(field) is not { } value || (isSection && laneShare == 0))
                continue;
            var shared = value switch
            {
                double lanes when field == F.Lanes => LanesOf(lanes, laneShare),
                double widthM when field == F.Width => widthM * laneShare,
                _ => value,
            };
            values.Set(field, shared);
        }
    }

    private static Dictionary<NumberField, double?> VolumesOf(TrafficEntry entry)
    {
        if (!entry.HasCounts)
            return TrafficFields.Volumes.ToDictionary(field => field, field => entry.Values[field]);
        var (day, night) = entry.ToTraffic();
        return new()
        {
            [F.LightDay] = day.Light,
            [F.HeavyDay] = day.Heavy,
            [F.MotoDay] = day.Motorcycle,
            [F.LightNight] = night.Light,
            [F.HeavyNight] = night.Heavy,
            [F.MotoNight] = night.Motorcycle,
        };
    }

    private void Note(Feature road, List<Allotment> allotments)
    {
        var claims = allotments.Select(allotment => allotment.Claim).OfType<Claim>().ToList();
        var counted = claims.Select(claim => claim.Count.Counted).OfType<TrafficEntry>().ToList();
        if (allotments.Exists(allotment => allotment.Share < 1))
            log.Add(Shared, road.Origin);
        if (counted.Count > 0 && Array.Exists(TrafficFields.Volumes, field => road.Values.Own(field) is not null))
            log.Add(Replaced, road.Origin);
        if (counted.Exists(entry => entry.HasCounts && entry.LacksHours))
            log.Add(DailyProfile.HoursEstimated, road.Origin);
        foreach (var count in claims.SelectMany(claim => new[] { claim.Count, claim.Opposite }).OfType<Count>())
        {
            foreach (var entry in count.Entries)
                entry.IsJoined = true;
        }
    }
}
