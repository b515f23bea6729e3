using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using F = NoiseMap.Mapping.Input.Layers.RoadFields;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>
/// Writes what the --traffic tables say into the fields of the roads that they name, and reports who found no partner.
/// </summary>
internal sealed class TrafficJoin(InputOptions options, NoticeLog log)
{
    private static readonly NoticeKind RowUnmatched = NoticeKind.Warning(
        "traffic_row_unmatched",
        "Keys in the traffic table match no road.",
        "どの道路とも一致しない交通量の行があります。"
    );
    private static readonly NoticeKind RoadUnmatched = NoticeKind.Warning(
        "road_not_in_traffic_table",
        "Roads match no row of the traffic tables.",
        "交通量の表に該当する行がない道路があります。"
    );

    private static readonly NoticeKind Replaced = NoticeKind.Assumption(
        "traffic_replaced",
        "A traffic table replaced the traffic in the road's own fields.",
        "道路の属性にある交通量を、交通量の表の値で置き換えました。"
    );

    private static readonly NoticeKind Shared = NoticeKind.Assumption(
        "traffic_shared_by_carriageways",
        "One-way roads that share a key and run against each other are a divided road: "
            + "each got half of the table's traffic, lanes and width.",
        "同じキーで向きが逆の一方通行路は上下線とみなし、表の交通量・車線数・幅員を半分ずつ配分しました。"
    );

    public IReadOnlyList<TrafficTable> Tables { get; } =
    [.. options.TrafficPaths.SelectMany(path => TrafficTable.Read(path, options, log))];

    public void Apply(IReadOnlyList<Feature> features)
    {
        if (Tables.Count == 0 || features.Count == 0)
            return;
        var roads = features
            .Where(road => !new OsmWay(road.Values).IsNotForMotorTraffic)
            .Select(road => (Road: road, Entries: EntriesFor(road)))
            .ToList();
        if (roads.TrueForAll(match => match.Entries.Count == 0))
        {
            var ofTable = string.Join(", ", Tables[0].Entries.Take(3).Select(entry => entry.Origin.Id));
            var ofRoads = string.Join(", ", features.Take(3).Select(road => road.Values[F.TrafficKey] ?? road.Id));
            throw new InputException(
                new Origin(Tables[0].Source.Name),
                $"none of its keys ({Origin.Shorten(ofTable)} …) matches a road ({Origin.Shorten(ofRoads)} …). "
                    + $"Name the roads' key with --field roads.traffic_key=COLUMN.",
                $"キー（{Origin.Shorten(ofTable)} …）が道路（{Origin.Shorten(ofRoads)} …）と 1 件も一致しません。"
                    + $"--field roads.traffic_key=列名 で道路側のキーを指定してください。"
            );
        }
        var headings = roads
            .Where(match => match.Entries.Count > 0 && Heading(match.Road) != default)
            .ToLookup(match => match.Entries[0], match => Heading(match.Road));
        foreach (var (road, entries) in roads)
        {
            if (entries.Count == 0)
                log.Add(RoadUnmatched, road.Origin);
            else
                Fill(road, entries, isCarriageway: headings[entries[0]].Any(other => other.Dot(Heading(road)) < -0.7));
        }
        foreach (var entry in Tables.SelectMany(table => table.Entries).Where(entry => !entry.IsJoined))
            log.Add(RowUnmatched, entry.Origin);
    }

    /// <summary>Where a one-way road leads, from end to end; nothing for a two-way one.</summary>
    private static Vec2 Heading(Feature road)
    {
        var direction = road.Values.Code(F.Oneway)
            ?? (new OsmWay(road.Values).IsOnewayByCustom ? Direction.Forward : Direction.Both);
        return
            direction != Direction.Both
            && road.Shape.Lines is [{ Points: [var start, .., var end] }, ..]
            && start != end
            ? (end - start).Unit * (direction == Direction.Forward ? 1 : -1)
            : default;
    }

    private List<TrafficEntry> EntriesFor(Feature road)
    {
        var values = road.Values;
        string?[] keys = values[F.TrafficKey] is { } key
            ? [values[F.CensusArea] is { } area ? $"{area}-{key}" : null, key]
            : [road.Origin.Id, values[F.Name]];
        List<TrafficEntry> Find(IEnumerable<string?> names) =>
            [
                .. Tables
                    .Select(table =>
                        names.OfType<string>().Select(table.Find).FirstOrDefault(entry => entry is not null)
                    )
                    .OfType<TrafficEntry>(),
            ];

        // The census's table of sections leads on to its hourly table.
        var direct = Find(keys);
        return [.. direct.Union(Find(direct.Select(entry => TrafficTable.SectionKey(entry.Values))))];
    }

    private void Fill(Feature road, List<TrafficEntry> entries, bool isCarriageway)
    {
        var values = road.Values;
        var share = isCarriageway ? 0.5 : 1;
        entries.ForEach(entry => entry.IsJoined = true);
        if (isCarriageway)
            log.Add(Shared, road.Origin);
        foreach (var field in TrafficFields.Conditions.Where(field => values.Own(field) is null))
        {
            var value = entries.Select(entry => entry.Values.Own(field)).FirstOrDefault(found => found is not null);
            var shared = value switch
            {
                double lanes when field == F.Lanes => Ceiling(lanes * share),
                double widthM when field == F.Width => widthM * share,
                _ => value,
            };
            values.Set(field, shared);
        }
        if (
            (
                entries.FindLast(entry => entry.HasCounts)
                ?? entries.FindLast(entry => TrafficFields.Volumes.Any(field => entry.Values[field] is not null))
            )
            is not { } source
        )
            return;
        if (TrafficFields.Volumes.Any(field => values.Own(field) is not null))
            log.Add(Replaced, road.Origin);
        foreach (var field in TrafficFields.Volumes)
            values.Set(field, source.HasCounts ? null : source.Values[field] * share);
        if (!source.HasCounts)
            return;
        if (source.LacksHours)
            log.Add(DailyProfile.HoursEstimated, road.Origin);
        road.Counts = source.ToHours();
        var (day, night) = source.ToTraffic() * share;
        foreach (
            var (field, vph) in new[]
            {
                (F.LightDay, day.Light),
                (F.HeavyDay, day.Heavy),
                (F.MotoDay, day.Motorcycle),
                (F.LightNight, night.Light),
                (F.HeavyNight, night.Heavy),
                (F.MotoNight, night.Motorcycle),
            }
        )
            values.Set(field, vph);
    }
}
