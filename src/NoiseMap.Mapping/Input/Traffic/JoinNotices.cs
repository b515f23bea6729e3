using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Traffic.Matching;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>Says who found no partner, and which are doubtful. A check goes on where a run would stop.</summary>
internal sealed class JoinNotices(IReadOnlyList<TrafficTable> tables, CountBook book, bool isCheck, NoticeLog log)
{
    private static readonly NoticeKind RowUnmatched = NoticeKind.Warning(
        "traffic_row_unmatched",
        "Keys in the traffic table match no road.",
        "どの道路とも一致しない交通量の行があります。"
    );

    private static readonly NoticeKind PlaceUnmatched = NoticeKind.Warning(
        "count_without_road",
        "Counts within the roads' extent found no road of their direction and class, or lost it to another count.",
        "道路の範囲内にあるものの、向きと種別の合う道路が近くにないか、別の交通量が優先されたため、使われていない交通量があります。"
    );

    private static readonly NoticeKind RoadUnmatched = NoticeKind.Warning(
        "road_not_in_traffic_table",
        "Roads match no row of the traffic tables.",
        "交通量の表に該当する行がない道路があります。"
    );

    private static readonly NoticeKind MatchedByPlace = NoticeKind.Assumption(
        "traffic_matched_by_place",
        "Counts were matched to the roads by place, direction and class. The roads layer shows which road got which.",
        "交通量を、位置・向き・道路種別によって道路に対応付けました。対応は道路レイヤで確認できます。"
    );

    private static readonly NoticeKind Doubtful = NoticeKind.Warning(
        "traffic_match_doubtful",
        "The count that a road got by place may be another road's. See traffic_doubt in the roads layer, "
            + "and give the road a traffic_key where it is wrong.",
        "位置で対応付けた交通量に、別の道路のものかもしれないものがあります。道路レイヤの traffic_doubt を確認し、誤りがあれば道路に traffic_key を入力してください。"
    );

    public void Note(List<Feature> roads, HashSet<Feature> joined, List<Feature> filled, List<PlacedCount> placed)
    {
        if (tables.Count == 0 || roads.Count == 0)
            return;
        if (joined.Count == 0)
        {
            var (origin, fault) = NothingJoined(roads, placed);
            if (!isCheck)
                throw new InputException(origin, fault.En, fault.Ja);
            log.Add(new NoticeKind("traffic_not_joined", NoticeLevel.Warning, Sentence(origin, fault)));
            return;
        }
        // Counts that go by place are of the main roads, and no one expects them on every street.
        foreach (var road in roads.Where(road => !joined.Contains(road)))
        {
            if (placed.Count == 0 || new RoadTags(road.Values).Class <= RoadClass.Prefectural)
                log.Add(RoadUnmatched, road.Origin);
        }
        foreach (
            var pieces in filled
                .Where(road => road.Source.How is Sourcing.Line or Sourcing.Point)
                .GroupBy(road => road.Origin)
        )
        {
            log.Add(MatchedByPlace, pieces.Key);
            if (pieces.Any(piece => piece.Source.Doubt != Doubt.None))
                log.Add(Doubtful, pieces.Key);
        }
        NoteUnusedCounts(roads, placed);
    }

    private static Phrase Sentence(Origin origin, Phrase fault) =>
        new($"{origin.Label.En}: {fault.En}", $"{origin.Label.Ja}: {fault.Ja}");

    private void NoteUnusedCounts(List<Feature> roads, List<PlacedCount> placed)
    {
        var extent = Planar.Box.Around(roads.Select(road => road.Shape.Measure().Bounds));
        foreach (var (count, places, _) in placed.Where(found => !found.Count.Entries[0].IsJoined))
        {
            if (places.Any(place => place.Shape.Measure().Bounds.Meets(extent)))
                log.Add(PlaceUnmatched, count.Entries[0].Origin);
        }
        var withPlace = placed.SelectMany(found => found.Count.Entries).ToHashSet();
        var unused = tables
            .SelectMany(table => table.Entries)
            .Where(entry => !entry.IsJoined && !withPlace.Contains(entry));
        foreach (var entry in unused)
            log.Add(RowUnmatched, entry.Origin);
    }

    private (Origin, Phrase) NothingJoined(List<Feature> roads, List<PlacedCount> placed)
    {
        var table = tables.FirstOrDefault(table => !table.IsSheet) ?? tables[0];
        if (placed.Count > 0)
        {
            var fault = new Phrase(
                $"none of its counts lies along a road of its class, within {Fit.ReachM} m. "
                    + $"Check that both files cover the same place, and their coordinate systems (--crs).",
                $"種別の合う道路から {Fit.ReachM} m 以内にある交通量が 1 件もありません。対象地域と座標系（--crs）を確認してください。"
            );
            return (new Origin(placed[0].Count.Entries[0].Origin.File), fault);
        }
        if (!table.Entries.Any(TrafficTable.SaysAnything))
            throw TrafficTable.NoTraffic(table.File.Origin);
        var ofTable = Origin.Shorten(string.Join(", ", table.Entries.Take(3).Select(entry => entry.Origin.Id)));
        var ofRoads = Origin.Shorten(string.Join(", ", roads.Take(3).Select(road => book.KeyOf(road) ?? road.Id)));
        var noKey = new Phrase(
            $"none of its keys ({ofTable} …) matches a road ({ofRoads} …). "
                + $"Name the roads' key with --field roads.traffic_key=COLUMN. "
                + $"If they have none, fill in the sheet that noisemap check writes, and add it as a --traffic.",
            $"キー（{ofTable} …）が道路（{ofRoads} …）と 1 件も一致しません。--field roads.traffic_key=列名 で道路側のキーを指定してください。"
                + $"キーがなければ、noisemap check が出力する対応表に記入し、--traffic で追加してください。"
        );
        return (table.File.Origin, noKey);
    }
}
